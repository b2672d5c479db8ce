import type { ReactNode } from "react";
import { AuthCard, AuthLink } from "@/components/auth/auth-card";
import { ChoosePasswordForm } from "@/components/auth/choose-password-form";
import { isResetLinkUsable } from "@/server/auth/reset-password";
import type { SearchParams } from "@/server/web/pages";
import { resetPasswordAction } from "../actions";

export const metadata = { title: "Choose a password" };

export default async function ResetPasswordPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const token = String((await searchParams).token);
  if (!(await isResetLinkUsable(token))) {
    return (
      <AuthCard
        title="This link has expired"
        description="A link to set a password works once, for an hour."
      >
        <AuthLink href="/forgot-password">Get a new link</AuthLink>
      </AuthCard>
    );
  }
  return (
    <AuthCard title="Choose a password" description="This signs you out everywhere else.">
      <ChoosePasswordForm
        action={resetPasswordAction}
        token={token}
        label="New password"
        submitLabel="Set password"
      />
    </AuthCard>
  );
}
