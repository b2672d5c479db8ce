import type { Invoice } from "../../db/schema/invoices";
import { formatDate, formatPeriod } from "../domain/calendar";
import { formatMoney } from "../domain/money";
import { countryName } from "../domain/places";
import type { Business, Buyer, Seller } from "../domain/types";
import { INVOICE_STATUS_LABELS, INVOICE_TYPE_LABELS } from "../domain/wording";
import { sellerLogo } from "./logo";
import { block, type Box, CONTENT_WIDTH, FULL_WIDTH, type Paper, type Paragraph } from "./paper";
import { BODY, HEADLINE, MUTED, STRONG, TITLE } from "./styles";

const HALF = CONTENT_WIDTH / 2;
const LEFT: Box = { x: 0, width: HALF - 24 };
const RIGHT: Box = { x: HALF, width: HALF };
const LABEL: Box = { x: 0, width: 92 };
const VALUE: Box = { x: 96, width: CONTENT_WIDTH - 96 };

export function documentName({ type }: Invoice): string {
  return type === "credit_note" ? INVOICE_TYPE_LABELS.credit_note : "Invoice";
}

function drawTitle(paper: Paper, invoice: Invoice): void {
  const logo = sellerLogo();
  if (logo) paper.logo(logo, 140, 36);
  const seller = block({ ...RIGHT, align: "right" }, [logo ? null : invoice.seller.name, HEADLINE]);
  paper.row(block(LEFT, [documentName(invoice), TITLE]), seller);
}

function facts(invoice: Invoice): [label: string, value: string | null][] {
  const { type, status, paidAt, periodStart, periodEnd } = invoice;
  const isRefund = type === "credit_note";
  return [
    [`${documentName(invoice)} number`, invoice.number],
    ["Date of issue", `${formatDate(invoice.issuedAt)} (UTC)`],
    ["Type", isRefund ? null : INVOICE_TYPE_LABELS[type]],
    ["Billing period", periodStart && periodEnd && `${formatPeriod(periodStart, periodEnd)} (UTC)`],
    ["Status", INVOICE_STATUS_LABELS[isRefund && status === "paid" ? "refunded" : status]],
    ["Date paid", paidAt && !isRefund ? `${formatDate(paidAt)} (UTC)` : null],
    [isRefund ? "Refunded to" : "Payment method", invoice.paidWith],
  ];
}

function taxIdParagraph(taxId: string | null | undefined): Paragraph {
  return [taxId && `Tax ID: ${taxId}`, BODY];
}

function sellerParagraphs({ name, address, supportEmail, taxId }: Seller): Paragraph[] {
  return [[name, STRONG], [address, BODY], [supportEmail, BODY], taxIdParagraph(taxId)];
}

function postalAddress({ street, city, state, postalCode, country }: Business): string {
  const region = [state, postalCode].filter(Boolean).join(" ");
  return [street, region ? `${city}, ${region}` : city, countryName(country)].join("\n");
}

function buyerParagraphs({ accountName, business, details }: Buyer): Paragraph[] {
  const name = business?.name ?? accountName;
  return [
    [name, STRONG],
    [business && postalAddress(business), BODY],
    taxIdParagraph(business?.taxId),
    [name === accountName ? null : `Account: ${accountName}`, BODY],
    [details && `\n${details}`, BODY],
  ];
}

/** What the reader most wants to know: how much, and whether anything is left to do. */
function headline({ type, status, total, currency, paidAt, issuedAt }: Invoice): string {
  if (total === null || currency === null) return "Fees already collected. Nothing is due.";
  if (status === "void") return "Void. Nothing is due.";
  const amount = formatMoney(Math.abs(total), currency);
  if (type === "credit_note") return `${amount} refunded on ${formatDate(issuedAt)}`;
  if (status === "open") return `${amount} due`;
  if (status === "refunded") return `${amount} paid, then refunded in full`;
  return `${amount} paid on ${formatDate(paidAt ?? issuedAt)}`;
}

/** Everything above the lines. */
export function drawHeading(paper: Paper, invoice: Invoice): void {
  drawTitle(paper, invoice);
  paper.space(14);
  for (const [label, value] of facts(invoice)) {
    if (value) paper.row(block(LABEL, [label, MUTED]), block(VALUE, [value, BODY]));
  }
  paper.space(22);
  paper.row(
    block(LEFT, ["From", MUTED], ...sellerParagraphs(invoice.seller)),
    block(RIGHT, ["Bill to", MUTED], ...buyerParagraphs(invoice.buyer)),
  );
  paper.space(24);
  paper.keepTogether(120);
  paper.row(block(FULL_WIDTH, [headline(invoice), HEADLINE]));
  paper.space(14);
}
