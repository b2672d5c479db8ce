import type { Invoice } from "../../db/schema/invoices";
import { formatDate, formatPeriod } from "../domain/calendar";
import { formatMoney } from "../domain/money";
import { countryName } from "../domain/places";
import type { Business, Buyer, InvoiceStatus, Seller } from "../domain/types";
import { INVOICE_STATUS_LABELS, INVOICE_TYPE_LABELS } from "../domain/wording";

// What an invoice says above its lines. The page and the PDF both take their words from here.

/** `details` runs over several lines. */
export type Party = { name: string; details: string };

type Fact = [label: string, value: string];

export function documentName({ type }: Pick<Invoice, "type">): string {
  return type === "credit_note" ? INVOICE_TYPE_LABELS.credit_note : "Invoice";
}

/** To its reader, a credit note that has been paid out is refunded. */
export function shownStatus({ type, status }: Pick<Invoice, "type" | "status">): InvoiceStatus {
  return type === "credit_note" && status === "paid" ? "refunded" : status;
}

export function invoiceFacts(invoice: Invoice): Fact[] {
  const { type, paidAt, periodStart, periodEnd } = invoice;
  const isRefund = type === "credit_note";
  const facts: [string, string | null][] = [
    [`${documentName(invoice)} number`, invoice.number],
    ["Date of issue", `${formatDate(invoice.issuedAt)} (UTC)`],
    ["Type", isRefund ? null : INVOICE_TYPE_LABELS[type]],
    ["Billing period", periodStart && periodEnd && `${formatPeriod(periodStart, periodEnd)} (UTC)`],
    ["Status", INVOICE_STATUS_LABELS[shownStatus(invoice)]],
    ["Date paid", paidAt && !isRefund ? `${formatDate(paidAt)} (UTC)` : null],
    [isRefund ? "Refunded to" : "Payment method", invoice.paidWith],
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

function inLines(...lines: (string | null)[]): string {
  return lines.filter(Boolean).join("\n");
}

const taxIdLine = (taxId: string | null): string | null => taxId && `Tax ID: ${taxId}`;

export function sellerParty({ name, address, supportEmail, taxId }: Seller): Party {
  return { name, details: inLines(address, supportEmail, taxIdLine(taxId)) };
}

/** The postal address and the tax id, one line each. */
export function businessLines(business: Business): string {
  const { street, city, state, postalCode, country, taxId } = business;
  const region = [state, postalCode].filter(Boolean).join(" ");
  const town = region ? `${city}, ${region}` : city;
  return inLines(street, town, countryName(country), taxIdLine(taxId));
}

export function buyerParty({ accountName, business, details }: Buyer): Party {
  const name = business?.name ?? accountName;
  return {
    name,
    details: inLines(
      business && businessLines(business),
      name === accountName ? null : `Account: ${accountName}`,
      details && `\n${details}`,
    ),
  };
}

/** What the reader most wants to know: how much, and whether anything is left to do. */
export function headline({ type, status, total, currency, paidAt, issuedAt }: Invoice): string {
  if (total === null || currency === null) return "Fees already collected. Nothing is due.";
  if (status === "void") return "Void. Nothing is due.";
  const amount = formatMoney(Math.abs(total), currency);
  if (type === "credit_note") return `${amount} refunded on ${formatDate(issuedAt)}`;
  if (status === "open") return `${amount} due`;
  if (status === "refunded") return `${amount} paid, then refunded in full`;
  return `${amount} paid on ${formatDate(paidAt ?? issuedAt)}`;
}
