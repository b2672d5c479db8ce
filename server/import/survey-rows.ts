import { LIMITS } from "../domain/limits";
import { countOf } from "../domain/wording";
import { fault, FileRefused, quoted } from "./faults";
import type { Header } from "./find-header";
import type { Row } from "./read/table";
import { type DateOrder, dateOrderShownBy } from "./values/parse-date";
import { type DecimalMark, decimalMarkShownBy } from "./values/parse-number";

const ROWS_BETWEEN_REPORTS = 5000;
const ORDER_WORDS: Record<DateOrder, string> = { dmy: "day", mdy: "month" };

export type Survey = { rows: number; dateOrder: DateOrder | null; decimalMark: DecimalMark | null };

/**
 * A first pass, since the last row may be the one that shows how the first is meant. What the
 * options state is not looked for.
 */
export async function surveyRows(
  rows: AsyncIterable<Row>,
  header: Header,
  stated: { dateOrder?: DateOrder; decimalMark?: DecimalMark },
  onCount: (rows: number) => void,
): Promise<Survey> {
  const columnsLike = (pattern: RegExp) =>
    [...header.columns].filter(([name]) => pattern.test(name)).map(([, column]) => column);
  const dateColumns = stated.dateOrder ? [] : columnsLike(/^(next_billing|anchor)_at$/);
  const numberColumns = stated.decimalMark ? [] : columnsLike(/^(seats_|price_|sms_credits$)/);
  const marks = new Set<DecimalMark>();
  let proof: { order: DateOrder; row: number } | undefined;
  let count = 0;

  for await (const { number, cells } of rows) {
    if (++count > LIMITS.importRows) throw tooManyRows();
    if (count % ROWS_BETWEEN_REPORTS === 0) onCount(count);
    for (const { index } of numberColumns) {
      const cell = cells[index] ?? "";
      const mark = /[.,]/.test(String(cell)) && decimalMarkShownBy(cell);
      if (mark) marks.add(mark);
    }
    for (const { index, heading } of dateColumns) {
      const cell = cells[index] ?? "";
      const order = dateOrderShownBy(cell);
      if (!order) continue;
      proof ??= { order, row: number };
      if (order === proof.order) continue;
      const message = `${quoted(cell)} has the ${ORDER_WORDS[order]} first, but row ${proof.row} has the ${ORDER_WORDS[proof.order]} first. Write all dates one way.`;
      throw new FileRefused(fault(message, { row: number, column: heading }));
    }
  }
  const [mark, otherMark] = marks;
  return {
    rows: count,
    dateOrder: stated.dateOrder ?? proof?.order ?? null,
    decimalMark: stated.decimalMark ?? (otherMark ? null : (mark ?? null)),
  };
}

function tooManyRows(): FileRefused {
  const limit = countOf(LIMITS.importRows, "row");
  return new FileRefused(fault(`The file is longer than the limit of ${limit}. Split it.`));
}
