import { readAccount } from "../../billing/with-account";
import { addDays, addMs, MINUTE_MS } from "../../domain/calendar";
import type { SmsStatus } from "../../domain/sms-statuses";
import { reportSms } from "../../operations/credits/report-sms";
import { updateSmsStatus } from "../../operations/credits/update-sms-status";
import { reportCollectedPayment } from "../../operations/fees/report-collected-payment";
import type { DemoAccount, Step } from "./steps";

/** More than a month, so that there is always a fee invoice. */
const DAYS = 36;
const MESSAGES_BY_WEEKDAY = [0, 3, 2, 4, 1, 2, 0];
const LONGEST_MESSAGE_CREDITS = 3;

const MESSAGES = [
  { template: "Confirmation", bookingPage: "Product demo", characters: 184 },
  { template: "Reminder", bookingPage: "Product demo", characters: 96 },
  { template: "New booking", bookingPage: "Consultation", characters: 131 },
  { template: "Reminder", bookingPage: "Onboarding", characters: 102 },
  { template: "Follow-up", bookingPage: "Consultation", characters: 338 },
  { template: "Reminder", test: true, characters: 74 },
  { template: "Rescheduled", bookingPage: "Onboarding", characters: 148 },
];

const PAYMENTS = [
  { eventType: "Consultation", kind: "scheduling", amount: 10_000, currency: "USD" },
  { eventType: "Workshop", kind: "scheduling", amount: 24_000, currency: "EUR" },
  { eventType: "Consultation", kind: "rescheduling", amount: 1_500, currency: "USD" },
] as const;

function statusOf(serial: number): SmsStatus {
  if (serial % 19 === 7) return "rejected";
  if (serial % 23 === 2) return "failed";
  return serial % 8 === 3 ? "sent" : "delivered";
}

function sendMessage(account: DemoAccount, serial: number): Step {
  const { characters, ...message } = MESSAGES[serial % MESSAGES.length]!;
  const guest = 10 + ((serial * 7) % 23);
  const input = {
    ...message,
    // 555-0100 to 555-0199 are set aside for fiction.
    to: `+120255501${guest}`,
    recipient: `Demo Guest ${guest}`,
    text: "x".repeat(characters),
  };
  return account.step(async (accountId, caller) => {
    // The catalog's packages may be too small for the whole story.
    if ((await readAccount(accountId)).account.smsCredits < LONGEST_MESSAGE_CREDITS) return;
    const { smsId } = await reportSms(accountId, { ...input, userId: caller.actor.id! }, caller);
    await updateSmsStatus(accountId, { smsId, status: statusOf(serial) }, { actor: caller.actor });
  });
}

function collectPayments(account: DemoAccount, daysAgo: number): Step[] {
  return PAYMENTS.map((payment, index) =>
    account.run(reportCollectedPayment, { ...payment, reference: `demo-${daysAgo}-${index}` }),
  );
}

/** The weeks up to `present`, for an account with credits whose administrator holds a seat. */
export function demoUsage(account: DemoAccount, present: Date): Step[] {
  const steps: Step[] = [];
  for (let daysAgo = DAYS; daysAgo > 0; daysAgo--) {
    const day = addMs(addDays(present, -daysAgo), -((daysAgo * 47) % 180) * MINUTE_MS);
    const count = MESSAGES_BY_WEEKDAY[day.getUTCDay()]!;
    const collects = daysAgo % 7 === DAYS % 7;
    if (count > 0 || collects) steps.push(account.moveTo(day));
    if (collects) steps.push(...collectPayments(account, daysAgo));
    for (let index = 0; index < count; index++) steps.push(sendMessage(account, steps.length));
  }
  return steps;
}
