import { z } from "zod";
import { LIMITS } from "./limits";

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

// Control characters, and halves of surrogate pairs, which Postgres cannot store.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/u;

// A character may be built of many code units, but not of thousands.
const MAX_CODE_UNITS_PER_CHARACTER = 16;

/** Characters as a person counts them: an emoji or a line break is one. */
export function countCharacters(text: string): number {
  return [...graphemes.segment(text)].length;
}

function fits(text: string, max: number): boolean {
  if (text.length <= max) return true;
  return text.length <= max * MAX_CODE_UNITS_PER_CHARACTER && countCharacters(text) <= max;
}

/** One line of text, with stray spaces removed. It may be empty. */
export function lineSchema(max: number = LIMITS.nameCharacters): z.ZodString {
  return z
    .string({ error: "Enter some text." })
    .trim()
    .refine((text) => !UNPRINTABLE.test(text), "Remove the line breaks and control characters.")
    .overwrite((text) => text.replace(/ {2,}/g, " "))
    .refine((text) => fits(text, max), `Use at most ${max} characters.`);
}

/** Free text that may run over several lines. It may be empty. */
export function paragraphSchema(max: number): z.ZodString {
  return z
    .string({ error: "Enter some text." })
    .overwrite((text) => text.replace(/\r\n?/g, "\n"))
    .trim()
    .refine(
      (text) => !UNPRINTABLE.test(text.replaceAll("\n", "")),
      "Remove the control characters.",
    )
    .refine((text) => fits(text, max), `Use at most ${max} characters.`);
}

export const nameSchema = lineSchema().min(1, "Enter a name.");

export const emailSchema = z
  .string({ error: "Enter an email address." })
  .trim()
  .toLowerCase()
  .max(254, "Use at most 254 characters.")
  .check(z.email({ pattern: z.regexes.html5Email, error: "Enter a valid email address." }));

/** One of our ids, or a provider's. */
export const idSchema = z.string().regex(/^[\w-]{1,255}$/, "This is not a valid id.");

export const PRODUCT_ID = /^[a-z][a-z0-9_-]{0,39}$/;
