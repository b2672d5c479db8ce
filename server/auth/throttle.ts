import { eq, sql } from "drizzle-orm";
import { throttles } from "../../db/schema/users";
import { Refusal } from "../domain/refusal";
import { countOf } from "../domain/wording";
import { db } from "../platform/database";
import { sha256 } from "../platform/ids";

const WINDOW_MINUTES = 15;

/** Attempts allowed in a window. Many people may share a client address, so those limits are higher. */
const ALLOWED = {
  signInByEmail: 10,
  signInByClient: 100,
  signUpByClient: 50,
  resetByEmail: 5,
  resetByClient: 50,
  wrongKeyByClient: 20,
} as const;

type Rule = keyof typeof ALLOWED;

// Hashed, because people mistype passwords into the email field.
const keyOf = (rule: Rule, subject: string): string => sha256(`${rule} ${subject}`);

/** Counts and checks in one statement, so that attempts made in parallel gain nothing. */
export async function countAttempt(rule: Rule, subject: string): Promise<void> {
  const ended = sql`${throttles.resetsAt} <= now()`;
  const [row] = await db()
    .insert(throttles)
    .values({
      key: keyOf(rule, subject),
      count: 1,
      resetsAt: sql`now() + make_interval(mins => ${WINDOW_MINUTES})`,
    })
    .onConflictDoUpdate({
      target: throttles.key,
      set: {
        count: sql`case when ${ended} then 1 else ${throttles.count} + 1 end`,
        resetsAt: sql`case when ${ended} then excluded.resets_at else ${throttles.resetsAt} end`,
      },
    })
    .returning({
      count: throttles.count,
      secondsLeft: sql<number>`greatest(1, floor(extract(epoch from ${throttles.resetsAt} - now())))::int`,
    });
  const { count, secondsLeft } = row!;
  if (count <= ALLOWED[rule]) return;

  const wait = countOf(Math.ceil(secondsLeft / 60), "minute");
  throw new Refusal("too_many_attempts", `Too many attempts. Try again in ${wait}.`, {
    extra: { retryAfterSeconds: secondsLeft },
  });
}

/** Takes back the count of an attempt that succeeded. */
export async function uncountAttempt(rule: Rule, subject: string): Promise<void> {
  await db()
    .update(throttles)
    .set({ count: sql`greatest(0, ${throttles.count} - 1)` })
    .where(eq(throttles.key, keyOf(rule, subject)));
}

export async function clearAttempts(rule: Rule, subject: string): Promise<void> {
  await db()
    .delete(throttles)
    .where(eq(throttles.key, keyOf(rule, subject)));
}
