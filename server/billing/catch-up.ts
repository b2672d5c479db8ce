import { SYSTEM } from "../accounts/caller";
import type { AccountChange } from "../accounts/change";
import type { AccountState } from "../accounts/state";
import { topUp } from "../credits/top-up";
import { type DueEvent, type EventKind, nextEvent } from "../domain/timeline";
import { issueFeeInvoice } from "../fees/issue-fee-invoice";
import { catalog } from "../platform/catalog";
import { close } from "./close";
import { sendAdvanceNotice, sendCardExpiryNotices } from "./notices";
import { lapse, retry, suspend, warn } from "./recovery";
import { renew } from "./renew";

/** Far more than any downtime needs. Reaching it means that an event does not clear itself. */
const MAX_EVENTS = 5_000;

function checkPayment(change: AccountChange): void {
  if (!change.openPayment) return;
  change.openPayment.checkAt = null;
  change.enqueue({ name: "advance-payment", payload: { paymentId: change.openPayment.id } });
}

const HANDLERS: Record<EventKind, (change: AccountChange) => void | Promise<void>> = {
  check_payment: checkPayment,
  fee_invoice: issueFeeInvoice,
  retry,
  suspend,
  final_warning: warn,
  lapse,
  advance_notice: sendAdvanceNotice,
  card_expiry: sendCardExpiryNotices,
  renewal: renew,
  top_up: topUp,
  close,
};

export function dueEvent(state: AccountState): DueEvent | null {
  const event = nextEvent(state, catalog().days);
  return event && event.at <= state.now ? event : null;
}

/** Makes everything that is due happen, in order. It issues and queues, and calls no provider. */
export async function catchUp(change: AccountChange): Promise<void> {
  change.actor = SYSTEM;
  for (let handled = 0; handled < MAX_EVENTS; handled++) {
    const event = dueEvent(change);
    if (!event) return;
    await HANDLERS[event.kind](change);
  }
  throw new Error(`The timeline of ${change.account.id} does not advance`);
}
