import { z } from "zod";

/** Takes a date or its ISO 8601 text, and gives the text. */
export const instant = z
  .union([z.date().transform((date) => date.toISOString()), z.string()])
  .pipe(z.string())
  .meta({ format: "date-time" });

export const money = z.int().describe("In the currency's smallest unit.");

export const deletedAnswer = z
  .object({ id: z.string(), deleted: z.literal(true).default(true) })
  .meta({ id: "Deleted", description: "What is left of something that was removed." });
