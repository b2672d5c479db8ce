import Stripe from "stripe";
import type { Unavailable, Unknown } from "../gateway";
import { neverConnected } from "../never-connected";

const { StripeError, StripeConnectionError } = Stripe.errors;

const TURNED_AWAY = [401, 403, 429];

function rootCause(error: unknown): unknown {
  if (error instanceof StripeConnectionError && error.detail) return rootCause(error.detail);
  return error instanceof Error && error.cause ? rootCause(error.cause) : error;
}

function explain(error: unknown): string {
  // Stripe's own message would put part of the key in our logs.
  if (error instanceof StripeError && error.statusCode === 401)
    return "Stripe refused the secret key";
  const cause = rootCause(error) as NodeJS.ErrnoException;
  return `Stripe: ${cause.message || cause.code || String(cause)}`;
}

export function unavailable(error: unknown): Unavailable {
  return { kind: "unavailable", detail: explain(error) };
}

export function unknown(error: unknown): Unknown {
  return { kind: "unknown", detail: explain(error) };
}

/** For a call that moves money: unknown, unless the error proves that Stripe did nothing. */
export function moneyFailure(error: unknown): Unavailable | Unknown {
  const didNothing =
    error instanceof StripeConnectionError
      ? neverConnected(rootCause(error))
      : error instanceof StripeError && TURNED_AWAY.includes(error.statusCode ?? 0);
  return didNothing ? unavailable(error) : unknown(error);
}

/** Stripe understood the call and said no. */
export function isRejection(error: unknown): error is InstanceType<typeof StripeError> {
  return error instanceof StripeError && [400, 402, 404].includes(error.statusCode ?? 0);
}

export function isMissing(error: unknown, param?: string): boolean {
  return (
    isRejection(error) && error.code === "resource_missing" && (!param || error.param === param)
  );
}
