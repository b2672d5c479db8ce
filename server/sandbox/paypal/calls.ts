import { z } from "zod";
import { parseAmount } from "../../domain/money";
import { amountProblem } from "../../gateways/paypal/amounts";
import { connectionDropped, connectionRefused } from "../behavior";
import { newReference, type Store } from "./records";

/** `id` is the one variable part of the path. */
export type Call = { store: Store; url: URL; headers: Headers; text: string; id: string };
/** An error is a broken connection. It is thrown once the work before it has been committed. */
export type Answer = Response | Error;

const ERRORS = {
  400: [
    "INVALID_REQUEST",
    "Request is not well-formed, syntactically incorrect, or violates schema.",
  ],
  401: [
    "AUTHENTICATION_FAILURE",
    "Authentication failed due to missing authorization header, or invalid authentication credentials.",
  ],
  404: ["RESOURCE_NOT_FOUND", "The specified resource does not exist."],
  422: [
    "UNPROCESSABLE_ENTITY",
    "The requested action could not be performed, semantically incorrect, or failed business validation.",
  ],
} as const;

/** Thrown to refuse a request. Nothing that the request did is kept. */
export class ApiRefusal extends Error {
  constructor(
    readonly status: keyof typeof ERRORS,
    readonly issue: string,
  ) {
    super(`The simulated PayPal refuses: ${issue}.`);
  }

  toResponse(): Response {
    const { status, issue } = this;
    const [name, message] = ERRORS[status];
    const body = { name, message, debug_id: newReference(), details: [{ issue }] };
    return Response.json(body, { status });
  }
}

export function found<T>(record: T | null | undefined): T {
  if (!record) throw new ApiRefusal(404, "INVALID_RESOURCE_ID");
  return record;
}

export function readBody<T>({ text }: Call, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(text || "{}"));
  } catch {
    throw new ApiRefusal(400, "INVALID_PARAMETER_VALUE");
  }
}

export const moneySchema = z.object({ currency_code: z.string(), value: z.string() });
export const customerSchema = z
  .object({ id: z.string().optional(), merchant_customer_id: z.string().optional() })
  .optional();
const webAddress = z.url({ protocol: /^https?$/ });
export const experienceSchema = z.object({ return_url: webAddress, cancel_url: webAddress });

export function readMoney({ currency_code: currency, value }: z.infer<typeof moneySchema>): number {
  if (amountProblem(0, currency)) throw new ApiRefusal(422, "CURRENCY_NOT_SUPPORTED");
  const amount = parseAmount(value, currency);
  if (amount === null || amountProblem(amount, currency))
    throw new ApiRefusal(422, "DECIMAL_PRECISION");
  if (amount === 0) throw new ApiRefusal(422, "CANNOT_BE_ZERO_OR_NEGATIVE");
  return amount;
}

export type Ending =
  | { id: string; json: object; answerIsLost?: boolean }
  /** Unlike an `ApiRefusal`, a decline is an attempt: it counts, and a repeat gets it again. */
  | { declined: string }
  | "unreachable";

/** Acts once for each request id. A repeat is shown the resource as it is by then. */
export async function once(
  { store, headers }: Call,
  act: () => Promise<Ending>,
  show: (id: string) => Promise<object>,
): Promise<Answer> {
  const requestId = headers.get("paypal-request-id");
  if (!requestId) throw new ApiRefusal(400, "PAYPAL_REQUEST_ID_REQUIRED");
  const key = `key:${requestId}`;
  await store.lock(key);
  const first = await store.get("key", key);
  if (first) return "id" in first ? Response.json(await show(first.id)) : decline(first.declined);

  const ending = await act();
  if (ending === "unreachable") return connectionRefused();
  await store.put("key", key, "id" in ending ? { id: ending.id } : ending);
  if ("declined" in ending) return decline(ending.declined);
  return ending.answerIsLost ? connectionDropped() : Response.json(ending.json, { status: 201 });
}

function decline(issue: string): Response {
  return new ApiRefusal(422, issue).toResponse();
}
