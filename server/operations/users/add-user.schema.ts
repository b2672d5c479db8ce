import { z } from "zod";
import { externalIdSchema, roleSchema } from "../../domain/inputs";
import { emailSchema, nameSchema } from "../../domain/text";

export const addUserSchema = z.strictObject({
  name: nameSchema,
  email: emailSchema,
  role: roleSchema.default("member"),
  externalId: externalIdSchema.nullish(),
  invite: z.boolean().optional().describe("Email them a link with which they can sign in."),
});
