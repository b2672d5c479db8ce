import type { Email } from "@/db/schema/outbox";
import type { disputes, Payment, Refund } from "@/db/schema/payments";
import { formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import { DECLINE_MESSAGES } from "@/server/domain/wording";
import { type DataColumn, Noted } from "../data-table";
import {
  disputeReason,
  EMAIL_LABELS,
  EmailStatus,
  ORDER_LABELS,
  PROVIDER_NAMES,
  REFUND_ORIGINS,
  StatusBadge,
} from "../labels";
import { InvoiceLink, RowLink } from "../links";

// An account's page and the queues show a record with the same columns.

export const AMOUNT: DataColumn<{ amount: number; currency: string }> = {
  header: "Amount",
  numeric: true,
  cell: ({ amount, currency }) => (
    <span className="font-medium">{formatMoney(amount, currency)}</span>
  ),
};

const DATE: DataColumn<{ createdAt: Date }> = {
  header: "Date",
  tight: true,
  cell: ({ createdAt }) => formatInstant(createdAt),
};

export const PAYMENT_COLUMNS: DataColumn<Payment>[] = [
  DATE,
  {
    header: "For",
    tight: true,
    cell: ({ order, invoiceId }) =>
      invoiceId ? (
        <InvoiceLink id={invoiceId}>{ORDER_LABELS[order.kind]}</InvoiceLink>
      ) : (
        ORDER_LABELS[order.kind]
      ),
  },
  AMOUNT,
  {
    header: "Status",
    cell: ({ status, declineReason, lastError }) => (
      <Noted note={declineReason ? DECLINE_MESSAGES[declineReason] : lastError}>
        <StatusBadge status={status} />
      </Noted>
    ),
  },
  {
    header: "Method",
    cell: ({ methodLabel, provider, fallback, reference }) => (
      <Noted note={reference}>
        {methodLabel ?? PROVIDER_NAMES[provider]}
        {fallback && " (secondary)"}
      </Noted>
    ),
  },
];

export const REFUND_COLUMNS: DataColumn<Refund>[] = [
  {
    header: "Refund",
    cell: ({ origin, createdAt, invoiceId }) => (
      <Noted note={formatInstant(createdAt)}>
        {invoiceId ? (
          <InvoiceLink id={invoiceId}>{REFUND_ORIGINS[origin]}</InvoiceLink>
        ) : (
          REFUND_ORIGINS[origin]
        )}
      </Noted>
    ),
  },
  AMOUNT,
  {
    header: "Status",
    cell: ({ status, lastError }) => (
      <Noted note={lastError}>
        <StatusBadge status={status} />
      </Noted>
    ),
  },
];

export const DISPUTE_COLUMNS: DataColumn<typeof disputes.$inferSelect>[] = [
  {
    header: "Reason",
    cell: ({ reason, reference }) => <Noted note={reference}>{disputeReason(reason)}</Noted>,
  },
  AMOUNT,
  { header: "Status", tight: true, cell: ({ status }) => <StatusBadge status={status} /> },
  { header: "Opened", cell: ({ openedAt }) => formatInstant(openedAt) },
];

export const EMAIL_COLUMNS: DataColumn<Email>[] = [
  DATE,
  {
    header: "Email",
    cell: ({ id, message }) => (
      <RowLink href={staffPaths.email(id)}>{EMAIL_LABELS[message.kind]}</RowLink>
    ),
  },
  { header: "To", cell: ({ to }) => to },
  { header: "Status", tight: true, cell: (email) => <EmailStatus email={email} /> },
];
