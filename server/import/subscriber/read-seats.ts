import { completePrices } from "../../accounts/pricing";
import type { Product } from "../../domain/catalog";
import { LIMITS } from "../../domain/limits";
import { formatMoney } from "../../domain/money";
import { type Cycle, CYCLES, type Prices, type SubscriptionItem } from "../../domain/types";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";
import type { RowReader } from "../row-reader";
import { parseCount, parsePrice } from "../values/parse-number";
import type { ImportContext } from "./subscriber";

type Seats = { items: SubscriptionItem[]; negotiatedPrices: Record<string, Prices> };

export function readSeats(reader: RowReader, cycle: Cycle, context: ImportContext): Seats {
  const seats: Seats = { items: [], negotiatedPrices: {} };
  for (const product of context.catalog.products) {
    const { id, name } = product;
    const count = reader.optional(`seats_${id}`, (cell) =>
      parseCount(cell, context.decimalMark, LIMITS.seatsPerProduct),
    );
    const negotiated = readNegotiatedPrices(reader, product, cycle, context);
    const prices = negotiated ?? product.prices;
    if (negotiated) seats.negotiatedPrices[id] = negotiated;
    if (count)
      seats.items.push({ product: id, name, prices, nextPrices: null, paid: count, next: count });
  }
  return seats;
}

/** Undefined where the row states no price, or only the catalog's. */
function readNegotiatedPrices(
  reader: RowReader,
  { id, prices: listed }: Product,
  cycle: Cycle,
  context: ImportContext,
): Prices | undefined {
  const parse = (cell: Cell) => parseSeatPrice(cell, context);
  const stated = {
    monthly: reader.optional(`price_${id}_monthly`, parse),
    annual: reader.optional(`price_${id}_annual`, parse),
  };
  const current = reader.optional(`price_${id}`, parse);
  stated[cycle] ??= current;
  if (current !== undefined && current !== stated[cycle])
    reader.refuse(`price_${id}`, `This differs from price_${id}_${cycle}.`);

  if (CYCLES.every((each) => (stated[each] ?? listed[each]) === listed[each])) return undefined;
  return completePrices({ [id]: stated })[id];
}

function parseSeatPrice(cell: Cell, { decimalMark, catalog }: ImportContext): number | BadValue {
  const price = parsePrice(cell, decimalMark, catalog.currency);
  if (price instanceof BadValue || price <= LIMITS.chargeAmount) return price;
  const limit = formatMoney(LIMITS.chargeAmount, catalog.currency);
  return new BadValue(`${quoted(cell)} is above the limit of ${limit} a charge.`);
}
