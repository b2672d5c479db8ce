const STATUS_BY_CODE = {
  invalid_request: 400,
  limit_exceeded: 400,
  unauthorized: 401,
  payment_declined: 402,
  authentication_required: 402,
  insufficient_credits: 402,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  account_deleted: 409,
  account_suspended: 409,
  already_exists: 409,
  already_subscribed: 409,
  amount_changed: 409,
  business_details_required: 409,
  conflict: 409,
  first_purchase_required: 409,
  idempotency_key_reused: 409,
  last_administrator: 409,
  last_failure_recipient: 409,
  no_free_seat: 409,
  no_payment_method: 409,
  no_subscription: 409,
  nothing_to_pay: 409,
  nothing_to_refund: 409,
  payment_in_progress: 409,
  renewal_unpaid: 409,
  seat_required: 409,
  too_large: 413,
  too_many_attempts: 429,
  provider_unavailable: 503,
} as const;

export type RefusalCode = keyof typeof STATUS_BY_CODE;

export type RefusalDetails = {
  /** A message for each field at fault, by its dotted path. */
  fields?: Record<string, string>;
  /** Further members of the problem document, such as the new `total`. */
  extra?: Record<string, unknown>;
};

/** An expected "no". Its message is written for the person who asked, and is shown to them. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly status: number;

  /** By name, because the pages and the worker each bundle their own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "Refusal";
  }

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
    this.status = STATUS_BY_CODE[code];
  }
}

export function invalidField(path: string, message: string): Refusal {
  return new Refusal("invalid_request", message, { fields: { [path]: message } });
}

export function alreadyExists(path: string, message: string): Refusal {
  return new Refusal("already_exists", message, { fields: { [path]: message } });
}

export function notFound(what: string): Refusal {
  return new Refusal("not_found", `That ${what} was not found.`);
}
