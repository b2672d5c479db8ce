import type { World } from "../world";

export type Step = {
  /** Shown when an account fails, with its details. */
  details?: unknown;
  /** Does it to Perseat, and throws its refusal. */
  act: () => Promise<unknown>;
  /** Does it to the model, and answers with whether Perseat should have accepted it. */
  predict: () => boolean;
};

export type StepKind = {
  name: string;
  /** How likely it is, next to the others. Nought rules it out. */
  weight: (world: World) => number;
  /**
   * A `request` may find the worker hours behind, or first end a payment that is in its
   * way. An `intervention` happens on the spot, and a payment ends only after it.
   */
  nature: "request" | "intervention";
  /** Whether a deleted account allows it. */
  outlivesAccount?: true;
  plan: (world: World) => Step;
};

/** Picks a position that the model's list and Perseat's share. */
export function pickPair<Modelled, Stored>(
  { random }: World,
  modelled: Modelled[],
  stored: Stored[],
  fits: (item: Modelled) => boolean = () => true,
): [Modelled, Stored, number] {
  const fitting = modelled.flatMap((item, index) => (fits(item) ? [index] : []));
  const index = random.pick(random.chance(0.5) ? fitting.slice(-2) : fitting);
  return [modelled[index] as Modelled, stored[index] as Stored, index + 1];
}

/** Nothing is under way that a change at the provider could overtake. */
export function isCalm({ model, mishaps }: World): boolean {
  return !model.open && !mishaps.providersAreDown;
}
