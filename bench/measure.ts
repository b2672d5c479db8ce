import { setTimeout as sleep } from "node:timers/promises";

/** The raw numbers behind a result, by what they are. */
export type Figures = Record<string, number>;
export type Outcome = { value: number; figures: Figures };

export function progress(message: string): void {
  console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${message}`);
}

export function median(values: number[]): number {
  if (values.length === 0) throw new Error("Nothing was measured");
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Of this process, since it started. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Waits for a count to reach zero, and gives up once it has stood still for two minutes. */
export async function countDown(what: string, count: () => Promise<number>): Promise<void> {
  let last = { left: Infinity, at: 0 };
  for (let left = await count(); left > 0; left = await count()) {
    if (left < last.left) last = { left, at: performance.now() };
    if (performance.now() - last.at > 120_000) throw new Error(`Stuck with ${left} ${what} left`);
    await sleep(1000);
  }
}
