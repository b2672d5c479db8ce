import { Refusal } from "../domain/refusal";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { paymentAnswer } from "./answers/payment";

export const PROBLEM_CONTENT_TYPE = "application/problem+json";

type Problem = { status: number; code: string; detail: string } & Record<string, unknown>;

/** An RFC 9457 problem document. Anything but a refusal is logged, and told in general terms. */
export function problemResponse(error: unknown): Response {
  if (!(error instanceof Refusal)) {
    log.error({ err: error }, "An API request failed");
    return render({
      status: 500,
      code: "internal_error",
      detail: "Something went wrong here. Send the request again with the same Idempotency-Key.",
    });
  }
  const { fields, extra } = error.details;
  const payment = paymentAnswer.optional().parse(extra?.payment);
  const { status, code, message } = error;
  return render({ ...extra, payment, status, code, detail: message, fields }, headersFor(error));
}

function headersFor({ status, details }: Refusal): Record<string, string> {
  if (status === 401) return { "www-authenticate": "Bearer" };
  if (status === 405) return { allow: String(details.extra?.allow) };
  if (details.extra?.retryAfterSeconds)
    return { "retry-after": String(details.extra.retryAfterSeconds) };
  return {};
}

function render(problem: Problem, headers: Record<string, string> = {}): Response {
  const words = problem.code.replaceAll("_", " ");
  const body = {
    type: `${settings().publicUrl}/docs/api#${problem.code}`,
    title: words.charAt(0).toUpperCase() + words.slice(1),
    ...problem,
  };
  return Response.json(body, {
    status: problem.status,
    headers: { ...headers, "content-type": PROBLEM_CONTENT_TYPE },
  });
}
