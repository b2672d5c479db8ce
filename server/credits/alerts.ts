import type { Account } from "../../db/schema/accounts";
import type { AccountChange } from "../accounts/change";
import { countOf } from "../domain/wording";
import { catalog } from "../platform/catalog";

export function isLow({ smsCredits, smsLastPurchase }: Account): boolean {
  return smsCredits <= Math.floor((smsLastPurchase * catalog().sms.lowAlertPercent) / 100);
}

/**
 * Called whenever the balance has fallen. Each alert goes out once a purchase, even if returned
 * credits lift the balance again, and a fall past both marks sends only the graver one.
 */
export function alertIfLow(change: AccountChange): void {
  const { account } = change;
  const { smsCredits: balance, smsAlertSent, deletedAt } = account;
  const level = balance === 0 ? "empty" : "low";
  if (deletedAt || !isLow(account) || smsAlertSent === "empty" || smsAlertSent === level) return;

  account.smsAlertSent = level;
  if (level === "empty") {
    change.record("No SMS credits are left. Messages cannot be sent until more are added.", {
      alert: true,
    });
    change.email(["administrators"], { kind: "sms_empty" });
  } else {
    change.record(`SMS credits are running low: ${countOf(balance, "credit")} left.`, {
      alert: true,
    });
    change.email(["administrators"], { kind: "sms_low", balance });
  }
  change.tellHostApp("credits.low", () => ({ smsCredits: balance }));
}
