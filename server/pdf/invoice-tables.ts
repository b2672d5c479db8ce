import type { Invoice } from "../../db/schema/invoices";
import { formatMoney } from "../domain/money";
import {
  type Column,
  invoiceTables,
  type LineTable,
  linePeriod,
  taxNote,
  type Total,
} from "../views/invoice-tables";
import {
  type Block,
  block,
  type Box,
  CONTENT_WIDTH,
  FULL_WIDTH,
  heightOf,
  type Paper,
} from "./paper";
import { BODY, COLORS, MUTED, SMALL, STRONG } from "./styles";
import type { TextStyle } from "./typeset";

const PADDING = 6;
const GUTTER = 12;
const TOTALS: Box = { x: CONTENT_WIDTH / 2, width: CONTENT_WIDTH / 2 };
const ROOM_FOR_TOTALS = 135;

function leftEdge(columns: Column[], index: number): number {
  return columns.slice(index).reduce((x, { width }) => x - width, CONTENT_WIDTH);
}

function figures(columns: Column[], text: (column: Column) => string, style: TextStyle): Block[] {
  return columns.map((column, index) =>
    block({ x: leftEdge(columns, index), width: column.width, align: "right" }, [
      text(column),
      style,
    ]),
  );
}

function drawLines(paper: Paper, { columns, lines, currency }: LineTable): void {
  const description: Box = { x: 0, width: leftEdge(columns, 0) - GUTTER };
  const drawHead = (): void => {
    const titles = figures(columns, ({ title }) => title, SMALL);
    paper.row(block(description, ["Description", SMALL]), ...titles);
    paper.space(PADDING);
    paper.rule(FULL_WIDTH, COLORS.ink);
  };

  drawHead();
  paper.onNewPage = drawHead;
  for (const line of lines) {
    const cells = [
      block(description, [line.description, BODY], [linePeriod(line), SMALL]),
      ...figures(columns, ({ value }) => value(line, currency), BODY),
    ];
    // The last line stays with the totals, so that no page starts with them alone.
    const following = line === lines.at(-1) ? ROOM_FOR_TOTALS : 0;
    paper.keepTogether(heightOf(cells) + 2 * PADDING + following);
    paper.space(PADDING);
    paper.row(...cells);
    paper.space(PADDING);
    paper.rule();
  }
  paper.onNewPage = null;
}

function drawTotals(paper: Paper, totals: Total[], currency: string): void {
  for (const { label, amount, strong } of totals) {
    const style = strong ? STRONG : BODY;
    paper.space(4);
    paper.row(
      block(TOTALS, [label, style]),
      block({ ...TOTALS, align: "right" }, [formatMoney(amount, currency), style]),
    );
    paper.space(4);
    paper.rule(TOTALS);
  }
}

/** The lines, their totals and the closing notes. */
export function drawTables(paper: Paper, invoice: Invoice): void {
  for (const table of invoiceTables(invoice)) {
    if (table.title) {
      paper.keepTogether(100 + ROOM_FOR_TOTALS);
      paper.row(block(FULL_WIDTH, [table.title, STRONG]));
      paper.space(PADDING);
    }
    drawLines(paper, table);
    drawTotals(paper, table.totals, table.currency);
    paper.space(18);
  }
  paper.row(
    block(
      FULL_WIDTH,
      [taxNote(invoice), BODY],
      [`Questions? Write to ${invoice.seller.supportEmail}.`, MUTED],
    ),
  );
}
