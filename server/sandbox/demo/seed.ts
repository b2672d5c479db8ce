import { SYSTEM } from "../../accounts/caller";
import { hashPassword } from "../../auth/passwords";
import { toWholeSecond } from "../../domain/calendar";
import { databaseUrl } from "../../platform/database";
import { holdConnection } from "../../platform/held-connection";
import { log } from "../../platform/log";
import { DEMO_KEYS, DEMO_PASSWORD, type DemoKey, hasDemos } from "./logins";
import { type Progress, readProgress, saveProgress } from "./progress";
import type { Step } from "./steps";

function unfinished(progress: Progress | null): DemoKey[] {
  return DEMO_KEYS.filter((demo) => !progress?.finished.includes(demo));
}

/**
 * Adds the demos that are missing, through the same operations that people use. It stops between
 * two steps at the signal, and the next call goes on from there, as it does after a crash.
 */
export async function seedDemoAccounts(signal?: AbortSignal): Promise<void> {
  if (!hasDemos() || unfinished(await readProgress()).length === 0) return;
  const { sql, close } = holdConnection(databaseUrl());
  try {
    const [lock] = await sql`select pg_try_advisory_lock(hashtextextended('perseat.demo', 0)) held`;
    if (lock?.held) await seedUnfinished(signal);
  } finally {
    await close();
  }
}

async function seedUnfinished(signal?: AbortSignal): Promise<void> {
  const present = toWholeSecond(new Date()).toISOString();
  const progress = (await readProgress()) ?? { present, steps: {}, finished: [] };
  await saveProgress(progress);
  // Loaded only here, so that later starts do without the operations and the providers' SDKs.
  const [{ demoStories }, passwordHash] = await Promise.all([
    import("./stories"),
    hashPassword(DEMO_PASSWORD),
  ]);
  const stories = demoStories(new Date(progress.present), passwordHash);
  for (const demo of unfinished(progress)) {
    await play(demo, stories[demo], progress, signal).catch((error: unknown) =>
      log.warn({ err: error, demo }, "A demo could not be added. The next start tries again."),
    );
  }
}

async function play(
  demo: DemoKey,
  steps: Step[],
  progress: Progress,
  signal?: AbortSignal,
): Promise<void> {
  for (const [index, step] of [...steps.entries()].slice(progress.steps[demo])) {
    if (signal?.aborted) return;
    // The key makes a step harmless to repeat, should its progress not have been saved.
    const key = `${demo}-${index}`;
    await step({ actor: SYSTEM, idempotency: { scope: "demo", key, fingerprint: key } });
    progress.steps[demo] = index + 1;
    await saveProgress(progress);
  }
  progress.finished.push(demo);
  await saveProgress(progress);
}
