import {
  TransactionSearchController,
  type Client,
  type TransactionInformation,
} from "@paypal/paypal-server-sdk";
import { DAY_MS, MINUTE_MS } from "../../domain/calendar";
import type { ChargeRecord, Found } from "../gateway";
import { fromMoney } from "./amounts";
import { required } from "./answers";
import type { Connection } from "./connection";
import { unavailable } from "./failure";

// PayPal's limits: how much one search may span, and how far back it may start.
const WINDOW_MS = 31 * DAY_MS;
const HISTORY_MS = 3 * 365 * DAY_MS;
const PAGE_SIZE = 500;
const CLOCK_SKEW_MS = MINUTE_MS;

// Platform fees arrive under other codes, and so stay out.
const PAYMENT_CODE = /^T00\d\d$/;
const REFUND_CODE = "T1107";
const TOOK_MONEY = ["S", "V"];

/** PayPal's search runs up to three hours behind, so the newest charges may be missing. */
export async function listCharges(
  paypal: Connection,
  from: Date,
  to: Date,
): Promise<Found<ChargeRecord[]>> {
  const answer = await paypal(async (client) => {
    // On to the present, because a charge may have been refunded after `to`.
    const transactions = await searchSince(client, from);
    const refunded = refundedByCharge(transactions);
    const value = transactions
      .filter((transaction) => isCharge(transaction, to))
      .map((transaction) => toRecord(transaction, refunded));
    return { kind: "found", value } as const;
  });
  return answer.kind === "found" ? answer : unavailable(answer);
}

async function searchSince(client: Client, from: Date): Promise<TransactionInformation[]> {
  const search = new TransactionSearchController(client);
  const end = Date.now() + CLOCK_SKEW_MS;
  // Neighbouring windows share an instant, so a transaction can come twice.
  const found = new Map<string, TransactionInformation>();
  for (let start = Math.max(+from, end - HISTORY_MS); start < end; start += WINDOW_MS) {
    for (let page = 1, pages = 1; page <= pages; page++) {
      const { result } = await search.searchTransactions({
        startDate: new Date(start).toISOString(),
        endDate: new Date(Math.min(start + WINDOW_MS, end)).toISOString(),
        pageSize: PAGE_SIZE,
        page,
      });
      pages = result.totalPages ?? 1;
      for (const { transactionInfo: info } of result.transactionDetails ?? [])
        if (info) found.set(`${info.transactionId} ${info.transactionEventCode}`, info);
    }
  }
  return [...found.values()];
}

function isCharge(transaction: TransactionInformation, to: Date): boolean {
  return (
    PAYMENT_CODE.test(transaction.transactionEventCode ?? "") &&
    TOOK_MONEY.includes(transaction.transactionStatus ?? "") &&
    !transaction.transactionAmount?.value.startsWith("-") &&
    new Date(required(transaction.transactionInitiationDate, "transaction date")) <= to
  );
}

function refundedByCharge(transactions: TransactionInformation[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const transaction of transactions) {
    const { transactionEventCode, transactionStatus, paypalReferenceId: chargeId } = transaction;
    if (transactionEventCode !== REFUND_CODE || transactionStatus === "D" || !chargeId) continue;
    const { amount } = fromMoney(transaction.transactionAmount);
    totals.set(chargeId, (totals.get(chargeId) ?? 0) + amount);
  }
  return totals;
}

function toRecord(
  transaction: TransactionInformation,
  refunded: Map<string, number>,
): ChargeRecord {
  const chargeReference = required(transaction.transactionId, "transaction id");
  return {
    // The search does not name the order.
    reference: null,
    chargeReference,
    paymentId: transaction.customField ?? null,
    ...fromMoney(transaction.transactionAmount),
    refunded: refunded.get(chargeReference) ?? 0,
  };
}
