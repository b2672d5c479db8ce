import { z } from "zod";
import { productIdSchema, seatCountSchema } from "../../domain/inputs";
import { invalidField } from "../../domain/refusal";
import { listChosenToLoseSeat } from "../../views/people";
import { readSeats } from "../../views/seats";
import { previewSeats, type SeatsPreview } from "./change-seats";

export const seatChangeSchema = z.strictObject({
  product: productIdSchema,
  by: z.coerce.number().int(),
});

export type SeatChangePreview = SeatsPreview & {
  /** The count to ask for. */
  seats: number;
  /** How many users would lose their seat at renewal, and who has been chosen so far. */
  losing: number;
  chosen: { id: string; name: string }[];
};

/**
 * Counts from the seats that are paid for now. A dialog that counted from its page would turn
 * "add one" into a removal once someone else had added seats.
 */
export async function previewSeatChange(
  accountId: string,
  { product, by }: z.output<typeof seatChangeSchema>,
): Promise<SeatChangePreview> {
  const { products } = await readSeats(accountId);
  const { paid = 0, assigned = 0 } = products.find(({ id }) => id === product) ?? {};
  const seats = paid + by;
  const fault = seatCountSchema.safeParse(seats).error?.issues[0];
  if (fault) throw invalidField("by", fault.message);

  const losing = Math.max(assigned - seats, 0);
  return {
    ...(await previewSeats(accountId, { seats: { [product]: seats } })),
    seats,
    losing,
    chosen: losing > 0 ? await listChosenToLoseSeat(accountId, product) : [],
  };
}
