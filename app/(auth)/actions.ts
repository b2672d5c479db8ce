"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { acceptInvitation } from "@/server/auth/accept-invitation";
import { entrancePath } from "@/server/auth/access";
import {
  choosePasswordSchema,
  destinationSchema,
  requestPasswordResetSchema,
  signInSchema,
  signUpSchema,
} from "@/server/auth/credentials.schema";
import { clientAddress, requestOrigin } from "@/server/auth/request-source";
import { requestPasswordReset, resetPassword } from "@/server/auth/reset-password";
import { signUp } from "@/server/auth/sign-up";
import { accountPaths } from "@/server/domain/paths";
import { notFound } from "@/server/domain/refusal";
import { settings } from "@/server/platform/settings";
import { publicAction } from "@/server/web/actions";
import { signIn, signOut } from "@/server/web/next-auth";
import { endCurrentSession } from "@/server/web/session";
import { startPasswordSession } from "@/server/web/start-session";

export const signInAction = publicAction("signIn", signInSchema, startPasswordSession);

export const signUpAction = publicAction("signUp", signUpSchema, async (input) => {
  const { accountId } = await signUp(input, clientAddress(await headers()));
  await startPasswordSession({ ...input, next: accountPaths(accountId).seats });
});

export const singleSignOnAction = publicAction(
  "singleSignOn",
  destinationSchema,
  async ({ next = "/" }) => {
    if (!settings().oidc) throw notFound("way to sign in");
    const redirect_uri = `${requestOrigin(await headers())}/api/auth/callback/oidc`;
    await signIn("oidc", { redirectTo: next }, { redirect_uri });
  },
);

export const signOutAction = publicAction("signOut", z.null(), async () => {
  await endCurrentSession();
  await signOut({ redirect: false, redirectTo: "/" });
  redirect("/sign-in");
});

export const requestPasswordResetAction = publicAction(
  "requestPasswordReset",
  requestPasswordResetSchema,
  async ({ email }) => {
    await requestPasswordReset(email, clientAddress(await headers()));
    return email;
  },
);

export const resetPasswordAction = publicAction(
  "resetPassword",
  choosePasswordSchema,
  async (input) => {
    const { email } = await resetPassword(input);
    await startPasswordSession({ email, password: input.password });
  },
);

export const acceptInvitationAction = publicAction(
  "acceptInvitation",
  choosePasswordSchema,
  async (input) => {
    const { email, account } = await acceptInvitation(input);
    await startPasswordSession({ email, password: input.password, next: entrancePath(account) });
  },
);
