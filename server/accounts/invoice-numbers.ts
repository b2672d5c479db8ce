import type { Invoice } from "../../db/schema/invoices";
import type { Transaction } from "../platform/database";
import { runTogether } from "../platform/statements";
import type { Draft } from "./state";

const TAKE_NUMBERS =
  "update invoice_counters set last = last + $2 where series = $1 returning last";

/** Takes a block of numbers from each series. Its counter stays locked until the commit. */
export async function numberInvoices(tx: Transaction, issued: Draft<Invoice>[]): Promise<void> {
  for (const series of ["INV", "CN"] as const) {
    const block = issued.filter(({ type }) => (type === "credit_note") === (series === "CN"));
    if (block.length === 0) continue;
    const [counters] = await runTogether(tx, [
      { sql: TAKE_NUMBERS, params: [series, block.length] },
    ]);
    const last = counters?.[0]?.[0];
    if (!last) throw new Error(`The counter for ${series} numbers is missing`);
    const first = Number(last) - block.length + 1;
    block.forEach((invoice, index) => {
      invoice.number = `${series}-${String(first + index).padStart(6, "0")}`;
    });
  }
}
