import { readLastCheck } from "../check/daily-check";
import { countQueues } from "./queues";

/** How much waits on each page of the staff console. */
export type Waiting = Record<
  "certificates" | "unpaid" | "payments" | "disputes" | "refunds" | "failures" | "check",
  number
>;

export async function countWaiting(): Promise<Waiting> {
  const [counts, check] = await Promise.all([countQueues(), readLastCheck()]);
  const { emails, webhooks, jobs, accounts, ...queues } = counts;
  return {
    ...queues,
    failures: emails + webhooks + jobs + accounts,
    check: check?.faultCount ?? 0,
  };
}
