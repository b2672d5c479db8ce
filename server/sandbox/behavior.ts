import type { Behavior } from "./simulator";
import type { SimulatorStore } from "./store";

/** `times` is null for a behavior that lasts until another is set. */
type BehaviorRecord = { behavior: Behavior; times: number | null };
/** Every simulator's `Kinds` includes this. */
export type BehaviorKinds = { behavior: BehaviorRecord };
type BehaviorStore = Pick<SimulatorStore<BehaviorKinds>, "get" | "put">;

const SUCCEED: BehaviorRecord = { behavior: "succeed", times: null };

function recordId(methodReference: string): string {
  return `behavior:${methodReference}`;
}

export async function setBehavior(
  store: BehaviorStore,
  methodReference: string,
  behavior: Behavior,
  times?: number,
): Promise<void> {
  const record = times === 0 ? SUCCEED : { behavior, times: times ?? null };
  await store.put("behavior", recordId(methodReference), record);
}

export async function readBehavior(
  store: BehaviorStore,
  methodReference: string,
): Promise<Behavior> {
  return ((await store.get("behavior", recordId(methodReference))) ?? SUCCEED).behavior;
}

/**
 * How this charge ends, which counts as one of the behavior's `times`. Call it inside
 * `atomically`, and throw a connection error only after the commit, or the count is rolled back.
 */
export async function spendBehavior(
  store: BehaviorStore,
  methodReference: string,
): Promise<Behavior> {
  const { behavior, times } = (await store.get("behavior", recordId(methodReference))) ?? SUCCEED;
  if (times !== null) await setBehavior(store, methodReference, behavior, times - 1);
  return behavior;
}

/** Nothing reached the provider. */
export function connectionRefused(): NodeJS.ErrnoException {
  return Object.assign(new Error("connect ECONNREFUSED"), {
    code: "ECONNREFUSED",
    syscall: "connect",
  });
}

/** The provider did the work, and its answer was lost. */
export function connectionDropped(): NodeJS.ErrnoException {
  return Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET", syscall: "read" });
}
