import { z } from "zod";
import { emailSchema, nameSchema } from "../domain/text";

const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 200;

export const PASSWORD_HINT = `At least ${MIN_PASSWORD_LENGTH} characters.`;

const password = z
  .string({ error: "Enter a password." })
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`);

const newPassword = password.min(MIN_PASSWORD_LENGTH, "This password is too short.");

/** The page that was asked for before signing in. */
export const destinationSchema = z.object({ next: z.string().optional() });

export const signInSchema = destinationSchema.extend({
  email: emailSchema,
  password: password.min(1, "Enter your password."),
});

export const signUpSchema = z.object({
  name: nameSchema,
  company: nameSchema,
  email: emailSchema,
  password: newPassword,
});

export const requestPasswordResetSchema = z.object({ email: emailSchema });

export const choosePasswordSchema = z.object({ token: z.string(), password: newPassword });

export type SignUpInput = z.output<typeof signUpSchema>;
export type ChoosePasswordInput = z.output<typeof choosePasswordSchema>;
