import type { Cycle, SeatCounts } from "@/server/domain/types";

// An order lives in the URL, so that a reload and the Back button keep it.

export type SeatOrder = { cycle: Cycle; seats: SeatCounts };

/** Without any count, the `product` named starts at one seat, or else the first. */
export function readSeatOrder(
  query: Record<string, unknown>,
  products: { id: string }[],
): SeatOrder {
  const hasCounts = products.some(({ id }) => `seats.${id}` in query);
  const named = products.find(({ id }) => id === query.product) ?? products[0];
  const countOf = (id: string): number =>
    hasCounts ? Number(query[`seats.${id}`]) || 0 : Number(id === named?.id);
  return {
    cycle: query.cycle === "annual" ? "annual" : "monthly",
    seats: Object.fromEntries(products.map(({ id }) => [id, countOf(id)])),
  };
}

export function seatOrderQuery({ cycle, seats }: SeatOrder): string {
  const counts = Object.entries(seats).map(([id, count]) => [`seats.${id}`, String(count)]);
  return String(new URLSearchParams([...counts, ["cycle", cycle]]));
}
