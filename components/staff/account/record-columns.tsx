import { formatDate, formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import { DECLINE_MESSAGES } from "@/server/domain/wording";
import type { Records } from "@/server/reports/account-records";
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
import { plainError } from "../failures";

// An account's page and the queues show a record with the same columns.

export const AMOUNT: DataColumn<Pick<Records["payments"], "amount" | "currency" | "invoice">> = {
  header: "Amount",
  numeric: true,
  cell: ({ amount, currency, invoice }) => (
    <Noted note={invoice && <InvoiceLink invoice={invoice} />}>
      <span className="font-medium">{formatMoney(amount, currency)}</span>
    </Noted>
  ),
};

const DATE: DataColumn<{ createdAt: Date }> = {
  header: "Date",
  tight: true,
  cell: ({ createdAt }) => formatInstant(createdAt),
};

export const PAYMENT_COLUMNS: DataColumn<Records["payments"]>[] = [
  DATE,
  { header: "For", tight: true, cell: ({ order }) => ORDER_LABELS[order.kind] },
  AMOUNT,
  {
    header: "Status",
    cell: ({ status, declineReason, lastError }) => (
      <Noted
        note={declineReason ? DECLINE_MESSAGES[declineReason] : lastError && plainError(lastError)}
      >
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

export const REFUND_COLUMNS: DataColumn<Records["refunds"]>[] = [
  {
    header: "Refund",
    tight: true,
    cell: ({ origin, createdAt }) => (
      <Noted note={formatInstant(createdAt)}>{REFUND_ORIGINS[origin]}</Noted>
    ),
  },
  AMOUNT,
  {
    header: "Status",
    cell: ({ status, lastError }) => (
      <Noted note={lastError && plainError(lastError)}>
        <StatusBadge status={status} />
      </Noted>
    ),
  },
];

export const DISPUTE_COLUMNS: DataColumn<Records["disputes"]>[] = [
  {
    header: "Reason",
    cell: ({ reason, reference }) => <Noted note={reference}>{disputeReason(reason)}</Noted>,
  },
  AMOUNT,
  { header: "Status", tight: true, cell: ({ status }) => <StatusBadge status={status} /> },
  { header: "Opened", tight: true, cell: ({ openedAt }) => formatDate(openedAt) },
];

export const EMAIL_COLUMNS: DataColumn<Records["emails"]>[] = [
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
