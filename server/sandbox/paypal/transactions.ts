import { z } from "zod";
import { DAY_MS } from "../../domain/calendar";
import { ApiRefusal, type Answer, type Call } from "./calls";
import type { Capture, Refund } from "./records";
import { money } from "./wire";

const LONGEST_SEARCH_MS = 31 * DAY_MS;

const searchSchema = z
  .object({
    start_date: z.coerce.date(),
    end_date: z.coerce.date(),
    page: z.coerce.number().int().min(1).default(1),
    page_size: z.coerce.number().int().min(1).max(500).default(100),
  })
  .refine((search) => +search.end_date - +search.start_date <= LONGEST_SEARCH_MS);

export async function searchTransactions({ store, url }: Call): Promise<Answer> {
  const search = searchSchema.safeParse(Object.fromEntries(url.searchParams)).data;
  if (!search) throw new ApiRefusal(400, "INVALID_PARAMETER_VALUE");
  const { start_date: from, end_date: to, page, page_size: size } = search;
  const captures = await store.list("capture", { from, to });
  const refunds = await store.list("refund", { from, to });
  const all = [
    ...captures.flatMap(({ data }) => captureRows(data)),
    ...refunds.map(({ data }) => refundRow(data)),
  ];
  return Response.json({
    transaction_details: all
      .slice((page - 1) * size, page * size)
      .map((row) => ({ transaction_info: row })),
    page,
    total_items: all.length,
    total_pages: Math.ceil(all.length / size),
  });
}

/** Of a seller's sale, only the fee reaches the platform's own account. */
function captureRows({ id, amount, currency, customId, seller, createdAt }: Capture): object[] {
  if (seller?.fee === 0) return [];
  return [
    {
      transaction_id: id,
      transaction_event_code: seller ? "T0113" : "T0003",
      transaction_status: "S",
      transaction_initiation_date: createdAt,
      transaction_amount: money(seller?.fee ?? amount, currency),
      custom_field: customId,
    },
  ];
}

function refundRow(refund: Refund): object {
  return {
    transaction_id: refund.id,
    paypal_reference_id: refund.captureId,
    paypal_reference_id_type: "TXN",
    transaction_event_code: "T1107",
    transaction_status: refund.status === "FAILED" ? "D" : "S",
    transaction_initiation_date: refund.createdAt,
    transaction_amount: money(-refund.amount, refund.currency),
  };
}
