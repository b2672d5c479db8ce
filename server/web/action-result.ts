import type { RefusalCode } from "../domain/refusal";

export type ActionRequest<Input> = {
  input: Input;
  /** Makes a repeat of the same attempt harmless. */
  key: string;
  /** The account in the page's URL, if there is one. */
  accountId?: string;
};

export type Failure = {
  ok: false;
  code: RefusalCode | "unexpected" | "connection_lost";
  message: string;
  /** A message for each field at fault, by its dotted path. */
  fields: Record<string, string>;
  extra: Record<string, unknown>;
};

export type ActionResult<Data> = { ok: true; data: Data } | Failure;

export type Action<Input, Data> = (request: ActionRequest<Input>) => Promise<ActionResult<Data>>;

export function failure(
  code: Failure["code"],
  message: string,
  details: Partial<Pick<Failure, "fields" | "extra">> = {},
): Failure {
  return { ok: false, code, message, fields: details.fields ?? {}, extra: details.extra ?? {} };
}

export const UNEXPECTED = failure(
  "unexpected",
  "Sorry, something went wrong on our side. Please try again.",
);
