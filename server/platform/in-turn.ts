import { processWide } from "./process-wide";

const queues = processWide("turns", () => new Map<string, Promise<unknown>>());

/**
 * Runs work under one key one piece after another, within this process. It only saves effort:
 * what must hold across processes rests on the database.
 */
export async function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const turn = (queues.get(key) ?? Promise.resolve()).then(work, work);
  queues.set(key, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(key) === turn) queues.delete(key);
  }
}
