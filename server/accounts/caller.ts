import type { Actor } from "../domain/types";

export type IdempotencyKey = {
  /** `api`, or the id of a signed-in user, so that no one can use up another's keys. */
  scope: string;
  key: string;
  /** A hash of what was asked. The same key with another fingerprint is refused. */
  fingerprint: string;
};

/** Who asks for an operation. The door has already checked that they may. */
export type Caller = { actor: Actor; idempotency?: IdempotencyKey };

export const SYSTEM: Actor = { kind: "system", id: null, name: "Automatic" };
