import { addDays } from "./calendar";
import type { DeclineReason } from "./types";

export const METHOD_STATUSES = ["active", "expiring", "expired", "cancelled"] as const;
export type MethodStatus = (typeof METHOD_STATUSES)[number];

export type MethodFacts = { expMonth: number | null; expYear: number | null; cancelled: boolean };

/** A card marked 05/2026 works until 1 June 2026, 00:00 UTC. PayPal agreements have no end. */
export function expiresAt({ expMonth, expYear }: MethodFacts): Date | null {
  return expMonth === null || expYear === null ? null : new Date(Date.UTC(expYear, expMonth, 1));
}

function hasExpired(method: MethodFacts, now: Date): boolean {
  const end = expiresAt(method);
  return end !== null && end <= now;
}

export function methodStatus(
  method: MethodFacts,
  now: Date,
  expiringSoonDays: number,
): MethodStatus {
  if (method.cancelled) return "cancelled";
  if (hasExpired(method, now)) return "expired";
  return hasExpired(method, addDays(now, expiringSoonDays)) ? "expiring" : "active";
}

/** Why a method cannot pay, whoever asks. Null if it can be tried. */
export function whyUnusable(
  method: MethodFacts & { brand: string },
  now: Date,
): DeclineReason | null {
  if (method.cancelled) return method.brand === "paypal" ? "agreement_cancelled" : "method_gone";
  return hasExpired(method, now) ? "expired_card" : null;
}

/** Why Perseat does not charge a method by itself. Null if it does. */
export function whyPassedOver(
  method: MethodFacts & { brand: string; declinedForGood: boolean },
  now: Date,
): DeclineReason | null {
  return whyUnusable(method, now) ?? (method.declinedForGood ? "declined" : null);
}

/** The order in which a renewal tries them, given oldest first. */
export function inChargingOrder<Method extends { isPrimary: boolean }>(
  methods: Method[],
): Method[] {
  return methods.toSorted((a, b) => Number(b.isPrimary) - Number(a.isPrimary));
}
