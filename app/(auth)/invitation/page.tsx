import type { ReactNode } from "react";
import { AuthCard, AuthLink, SignInPrompt } from "@/components/auth/auth-card";
import { ChoosePasswordForm } from "@/components/auth/choose-password-form";
import { SingleSignOnButton } from "@/components/auth/single-sign-on-button";
import { findInvitation } from "@/server/auth/accept-invitation";
import { entrancePath } from "@/server/auth/access";
import { settings } from "@/server/platform/settings";
import type { SearchParams } from "@/server/web/pages";
import { signInPath } from "@/server/web/requested-path";
import { currentUser } from "@/server/web/session";
import { acceptInvitationAction } from "../actions";

export const metadata = { title: "Invitation" };

export default async function InvitationPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const token = String((await searchParams).token);
  const invitation = await findInvitation(token);
  if (!invitation) {
    return (
      <AuthCard
        title="This invitation has expired"
        description="An invitation works once, for 7 days. If you are still a user of the account, you can set a password by email."
        footer={<SignInPrompt question="Already have a password?" />}
      >
        <AuthLink href="/forgot-password">Set a password</AuthLink>
      </AuthCard>
    );
  }

  const { email, account, needsPassword } = invitation;
  const title = `Join ${account.name}`;
  const next = entrancePath(account);
  if (!needsPassword) {
    const user = await currentUser();
    const signedIn = user?.email === email && !user.onlyAccountId;
    return (
      <AuthCard
        title={title}
        description={`You were added as ${email}. Your password stays the same.`}
      >
        <AuthLink href={signedIn ? next : signInPath(next)}>Continue</AuthLink>
      </AuthCard>
    );
  }

  const { oidc } = settings();
  return (
    <AuthCard title={title} description={`Choose a password for ${email}.`}>
      <ChoosePasswordForm
        action={acceptInvitationAction}
        token={token}
        label="Password"
        submitLabel="Accept invitation"
      />
      {oidc && <SingleSignOnButton name={oidc.name} next={next} />}
    </AuthCard>
  );
}
