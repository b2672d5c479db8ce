import { eq, sql } from "drizzle-orm";
import { installation } from "../../db/schema/installation";
import { payments } from "../../db/schema/payments";
import { DAY_MS } from "../domain/calendar";
import { db } from "../platform/database";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { checkBooks, type Fault } from "./check-books";
import { reconcile } from "./reconcile";

export type CheckReport = {
  checkedAt: string;
  withProviders: boolean;
  faultCount: number;
  faults: Fault[];
};

const REPORT_KEY = "last_check";
const CLAIM_KEY = "check_started_at";
const FAULTS_KEPT = 200;
/** Each day's run overlaps the ones before, so that a missed day leaves no charge unchecked. */
const RECONCILED_DAYS = 3;

export async function readLastCheck(): Promise<CheckReport | null> {
  const [row] = await db().select().from(installation).where(eq(installation.key, REPORT_KEY));
  return (row?.value as CheckReport | undefined) ?? null;
}

/** Only live mode asks the providers, and not before a first payment: a new installation calls no one. */
async function asksProviders(): Promise<boolean> {
  if (settings().mode !== "live") return false;
  return (await db().select({ id: payments.id }).from(payments).limit(1)).length > 0;
}

/** Checks now, and keeps the findings for the staff console. */
export async function runCheck(): Promise<CheckReport> {
  const withProviders = await asksProviders();
  const faults = [
    ...(await checkBooks()),
    ...(withProviders ? await reconcile(RECONCILED_DAYS) : []),
  ];
  const value = {
    checkedAt: new Date().toISOString(),
    withProviders,
    faultCount: faults.length,
    faults: faults.slice(0, FAULTS_KEPT),
  };
  await db()
    .insert(installation)
    .values({ key: REPORT_KEY, value })
    .onConflictDoUpdate({ target: installation.key, set: { value } });
  if (faults.length > 0)
    log.error({ faults: faults.length }, "The check of the books found faults");
  return value;
}

/** Of all workers, the first to find the last report a day old runs the check. */
export async function runCheckIfDue(): Promise<void> {
  const last = await readLastCheck();
  if (last && Date.now() - Date.parse(last.checkedAt) < DAY_MS) return;
  const value = new Date().toISOString();
  const claimed = await db()
    .insert(installation)
    .values({ key: CLAIM_KEY, value })
    // The claim of a worker that died while checking runs out.
    .onConflictDoUpdate({
      target: installation.key,
      set: { value },
      setWhere: sql`(${installation.value} #>> '{}')::timestamptz < now() - interval '1 hour'`,
    })
    .returning();
  if (claimed.length > 0) await runCheck();
}
