import { processWide } from "./process-wide";

/** Upper bounds, in seconds. */
export const DURATION_BUCKETS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, Infinity];

type RequestCounts = {
  /** Keyed like `2xx`. */
  byStatus: Map<string, number>;
  /** For each bucket, the requests that took at most that long. */
  within: number[];
  seconds: number;
};

/** Since this process started. */
export const requestCounts = processWide("requestCounts", (): RequestCounts => ({
  byStatus: new Map(),
  within: DURATION_BUCKETS.map(() => 0),
  seconds: 0,
}));

export function countRequest(status: number, seconds: number): void {
  const { byStatus, within } = requestCounts;
  const statusClass = `${Math.floor(status / 100)}xx`;
  byStatus.set(statusClass, (byStatus.get(statusClass) ?? 0) + 1);
  DURATION_BUCKETS.forEach((bound, index) => {
    if (seconds <= bound) within[index] = (within[index] ?? 0) + 1;
  });
  requestCounts.seconds += seconds;
}
