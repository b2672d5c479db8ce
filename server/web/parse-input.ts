import type { z } from "zod";
import { Refusal } from "../domain/refusal";

/** Refuses with the first message for each field at fault. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const fields = Object.fromEntries(
    issues.toReversed().map(({ path, message }) => [path.join("."), message]),
  );
  throw new Refusal("invalid_request", issues[0]!.message, { fields });
}
