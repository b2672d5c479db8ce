import type { AccountState } from "../accounts/state";
import type { Role } from "../domain/types";
import { type UnpaidNotice, unpaidNotice } from "./unpaid-notice";

/** What a page says about payments that can change while nobody touches it. */
export type Standing = {
  notice: UnpaidNotice | null;
  /** The payment that waits for its provider's answer. Members are not told of it. */
  pendingPaymentId: string | null;
};

export function standingOf(state: AccountState, role: Role): Standing {
  const { openPayment } = state;
  const isPending = role === "admin" && openPayment?.status === "pending";
  return { notice: unpaidNotice(state, role), pendingPaymentId: isPending ? openPayment.id : null };
}
