import type { Invoice } from "../../db/schema/invoices";
import { formatPeriod } from "../domain/calendar";
import { feeTables } from "../domain/fee-tables";
import { formatMoney } from "../domain/money";
import type { Line } from "../domain/types";
import { EXEMPTION_NOTES } from "../domain/wording";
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

type Column = { title: string; width: number; value: (line: Line, currency: string) => string };
type Total = [label: string, amount: number, style: TextStyle];

const PADDING = 6;
const GUTTER = 12;
const TOTALS: Box = { x: CONTENT_WIDTH / 2, width: CONTENT_WIDTH / 2 };
const ROOM_FOR_TOTALS = 135;

const quantity: Column["value"] = (line) => line.quantity.toLocaleString("en-US");
const unitPrice: Column["value"] = (line, currency) => formatMoney(line.unitPrice, currency);
const amount: Column["value"] = (line, currency) => formatMoney(line.amount, currency);

// The description takes the width that these leave.
const LINE_COLUMNS: Column[] = [
  { title: "Quantity", width: 50, value: quantity },
  { title: "Unit price", width: 88, value: unitPrice },
  { title: "Amount", width: 100, value: amount },
];
const FEE_COLUMNS: Column[] = [
  { title: "Transaction fee", width: 88, value: unitPrice },
  { title: "Transactions", width: 70, value: quantity },
  { title: "Total", width: 100, value: amount },
];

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

function drawTable(paper: Paper, columns: Column[], lines: Line[], currency: string): void {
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
    const period =
      line.periodStart && line.periodEnd && formatPeriod(line.periodStart, line.periodEnd);
    const cells = [
      block(description, [line.description, BODY], [period, SMALL]),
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
  for (const [label, value, style] of totals) {
    paper.space(4);
    paper.row(
      block(TOTALS, [label, style]),
      block({ ...TOTALS, align: "right" }, [formatMoney(value, currency), style]),
    );
    paper.space(4);
    paper.rule(TOTALS);
  }
}

function totalsOf({ subtotal, total, tax, taxRate, status, amountRefunded }: Invoice): Total[] {
  const totals: Total[] = [
    ["Subtotal", subtotal ?? 0, BODY],
    [`Tax (${taxRate}%)`, tax, BODY],
    ["Total", total ?? 0, STRONG],
  ];
  if (status === "open") totals.push(["Amount due", total ?? 0, STRONG]);
  if (amountRefunded > 0) totals.push(["Amount refunded", amountRefunded, BODY]);
  return totals;
}

function drawFees(paper: Paper, lines: Line[]): void {
  for (const table of feeTables(lines)) {
    paper.keepTogether(100 + ROOM_FOR_TOTALS);
    paper.row(block(FULL_WIDTH, [`Fees in ${table.currency}`, STRONG]));
    paper.space(PADDING);
    drawTable(paper, FEE_COLUMNS, table.lines, table.currency);
    drawTotals(paper, [[`Total in ${table.currency}`, table.total, STRONG]], table.currency);
    paper.space(18);
  }
}

/** The lines, their totals and the closing notes. */
export function drawTables(paper: Paper, invoice: Invoice): void {
  const { currency, lines, taxExemption, seller } = invoice;
  if (currency === null) {
    drawFees(paper, lines);
  } else {
    drawTable(paper, LINE_COLUMNS, lines, currency);
    drawTotals(paper, totalsOf(invoice), currency);
    paper.space(18);
  }
  const feeNote = "Each fee was taken when its payment was collected. No tax is charged.";
  paper.row(
    block(
      FULL_WIDTH,
      [currency === null ? feeNote : taxExemption && EXEMPTION_NOTES[taxExemption], BODY],
      [`Questions? Write to ${seller.supportEmail}.`, MUTED],
    ),
  );
}
