import type { z } from "zod";
import { invalidField, Refusal } from "../domain/refusal";

type Fault = [field: string, message: string];

// A hostile body can hold a hundred thousand faults. The answer names the first few.
const MAX_FAULTS = 20;
const MAX_FIELD_LENGTH = 100;

// Postgres stores neither a NUL nor half of a surrogate pair.
const UNSTORABLE = /[\0\p{Cs}]/u;

/** Refuses with every field at fault named by its dotted path, in `fields` and in the message. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown, noun = "field"): T {
  const result = schema.safeParse(input, { reportInput: true });
  const faults = result.success
    ? unstorableText(input, [])
    : result.error.issues.slice(0, MAX_FAULTS).flatMap((issue) => faultsOf(issue, noun));
  if (result.success && faults.length === 0) return result.data;

  const named = faults.slice(0, MAX_FAULTS);
  const message = named.map(([field, text]) => (field ? `${field}: ${text}` : text)).join(" ");
  throw new Refusal("invalid_request", message, { fields: Object.fromEntries(named.reverse()) });
}

export function readQuery(url: URL): Record<string, string> {
  const query = new Map<string, string>();
  for (const [name, value] of url.searchParams) {
    if (query.has(name)) throw invalidField(name, `Give the parameter ${name} only once.`);
    query.set(name, value);
  }
  return Object.fromEntries(query);
}

function fault(path: PropertyKey[], message: string): Fault {
  const field = path.map(String).join(".").slice(0, MAX_FIELD_LENGTH).toWellFormed();
  return [field, message.endsWith(".") ? message : `${message}.`];
}

function faultsOf(issue: z.core.$ZodIssue, noun: string): Fault[] {
  if (issue.code === "unrecognized_keys") {
    return issue.keys
      .slice(0, MAX_FAULTS)
      .map((key) => fault([...issue.path, key], `There is no such ${noun}.`));
  }
  const isMissing = issue.code !== "custom" && issue.input === undefined;
  return [fault(issue.path, isMissing ? `This ${noun} is required.` : issue.message)];
}

function unstorableText(value: unknown, path: string[]): Fault[] {
  if (typeof value === "string")
    return UNSTORABLE.test(value) ? [fault(path, "Remove the control characters.")] : [];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) =>
    // Zod passes over this key without a word, and so would not have bounded what is under it.
    key === "__proto__"
      ? [fault([...path, key], "There is no such field.")]
      : [...unstorableText(key, [...path, key]), ...unstorableText(member, [...path, key])],
  );
}
