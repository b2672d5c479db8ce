import { ApiError } from "@paypal/paypal-server-sdk";
import { z } from "zod";
import type { Declined, Unavailable, Unknown } from "../gateway";
import { neverConnected } from "../never-connected";

/** A call that did not end in a usable answer. `status` and `issue` are PayPal's, if it answered. */
export type Failure = {
  kind: "failed";
  mayHaveActed: boolean;
  status: number | null;
  issue: string | null;
  detail: string;
};

const STILL_RUNNING = new Set([408, 409]);
const ALREADY_SEEN = new Set([
  "DUPLICATE_INVOICE_ID",
  "DUPLICATE_REQUEST_ID",
  "ORDER_ALREADY_CAPTURED",
  "ORDER_COMPLETION_IN_PROGRESS",
  "PREVIOUS_REQUEST_IN_PROGRESS",
]);

export const DECLINED: Declined = { kind: "declined", reason: "declined", forGood: false };
export const AGREEMENT_CANCELLED: Declined = {
  kind: "declined",
  reason: "agreement_cancelled",
  forGood: true,
};
export const NEEDS_BUYER: Declined = { ...DECLINED, reason: "authentication_required" };
const BUYER_BARRED: Declined = { ...DECLINED, forGood: true };

// Only these are the buyer's doing. Any other refusal is the operator's, and must not start dunning.
const DECLINES: Record<string, Declined> = {
  INSTRUMENT_DECLINED: DECLINED,
  TRANSACTION_REFUSED: DECLINED,
  TRANSACTION_LIMIT_EXCEEDED: DECLINED,
  PAYER_CANNOT_PAY: DECLINED,
  PAYMENT_DENIED: DECLINED,
  REDIRECT_PAYER_FOR_ALTERNATE_FUNDING: DECLINED,
  PAYER_ACTION_REQUIRED: NEEDS_BUYER,
  AGREEMENT_ALREADY_CANCELLED: AGREEMENT_CANCELLED,
  BILLING_AGREEMENT_NOT_FOUND: AGREEMENT_CANCELLED,
  INVALID_VAULT_ID: AGREEMENT_CANCELLED,
  TOKEN_EXPIRED: AGREEMENT_CANCELLED,
  TOKEN_ID_NOT_FOUND: AGREEMENT_CANCELLED,
  COMPLIANCE_VIOLATION: BUYER_BARRED,
  MAX_NUMBER_OF_PAYMENT_ATTEMPTS_EXCEEDED: BUYER_BARRED,
  PAYER_ACCOUNT_LOCKED_OR_CLOSED: BUYER_BARRED,
  PAYER_ACCOUNT_RESTRICTED: BUYER_BARRED,
};

const errorBody = z.object({
  name: z.string().optional(),
  error: z.string().optional(),
  debug_id: z.string().optional(),
  details: z.array(z.object({ issue: z.string().optional() })).optional(),
});

export function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return undefined;
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof ApiError) return fromAnswer(error.statusCode, error.body);
  const detail = `PayPal: ${(error as Error).message}`;
  return {
    kind: "failed",
    mayHaveActed: !neverConnected(error),
    status: null,
    issue: null,
    detail,
  };
}

// Read from the raw body, as the SDK leaves `result` undefined for some statuses.
function fromAnswer(status: number, rawBody: unknown): Failure {
  const body = errorBody.safeParse(parseJson(rawBody)).data;
  const issue = body?.details?.[0]?.issue ?? body?.name ?? body?.error ?? null;
  const isRefusal = status >= 400 && status < 500 && !STILL_RUNNING.has(status);
  const words = ["PayPal answered", status, issue, body?.debug_id && `(debug id ${body.debug_id})`];
  return {
    kind: "failed",
    mayHaveActed: !isRefusal || ALREADY_SEEN.has(issue ?? ""),
    status,
    issue,
    detail: words.filter(Boolean).join(" "),
  };
}

/** For a call that cannot move money, however it failed. */
export function unavailable({ detail }: { detail: string }): Unavailable {
  return { kind: "unavailable", detail };
}

/** For a call that can move money. */
export function undecided(failure: Failure): Unavailable | Unknown {
  return failure.mayHaveActed ? { kind: "unknown", detail: failure.detail } : unavailable(failure);
}

export function declineFor(failure: Failure): Declined | undefined {
  return failure.mayHaveActed ? undefined : DECLINES[failure.issue ?? ""];
}

/** PayPal itself says that there is no such thing, which a proxy's bare 404 does not. */
export function isMissing(failure: Failure): boolean {
  return failure.status === 404 && failure.issue !== null;
}
