import { z } from "zod";
import { idSchema, paragraphSchema } from "../../domain/text";
import { EXEMPTION_KINDS } from "../../domain/types";

const REASON_CHARACTERS = 500;

export const approveCertificateSchema = z.strictObject({
  certificateId: idSchema,
  decision: z.literal("approve"),
  kind: z.enum(EXEMPTION_KINDS, { error: "Choose exempt or reverse_charge." }),
  lastDay: z
    .union([z.iso.date(), z.literal("")], { error: "Give a date such as 2027-12-31." })
    .refine((day) => day < "2101", "Give a date up to the year 2100, or none.")
    .nullish()
    .describe("The last day without tax, in UTC. Left out, the exemption has no end."),
});

export const rejectCertificateSchema = z.strictObject({
  certificateId: idSchema,
  decision: z.literal("reject"),
  reason: paragraphSchema(REASON_CHARACTERS).min(1, "Give the reason. The sender will read it."),
});

export const reviewCertificateSchema = z.discriminatedUnion(
  "decision",
  [approveCertificateSchema, rejectCertificateSchema],
  { error: "Choose approve or reject." },
);
