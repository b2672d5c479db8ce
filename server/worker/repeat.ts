import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../platform/log";

const RETRY_MS = 3000;

export type Routine = {
  name: string;
  everyMs: number;
  /** Returning true means that more is waiting, and it runs again at once. */
  run: () => Promise<boolean | void>;
};

/** Runs now and then after each pause, never overlapping itself, until the signal. Never rejects. */
export async function repeat({ name, everyMs, run }: Routine, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    let pauseMs = everyMs;
    try {
      if (await run()) pauseMs = 0;
    } catch (error) {
      log.error({ err: error }, `Could not ${name}`);
      pauseMs = Math.max(RETRY_MS, everyMs / 60);
    }
    await sleep(pauseMs, undefined, { signal }).catch(() => {});
  }
}
