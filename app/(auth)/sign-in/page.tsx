import Link from "next/link";
import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { SignInForm } from "@/components/auth/sign-in-form";
import { SingleSignOnButton } from "@/components/auth/single-sign-on-button";
import { DemoSignIn } from "@/components/sandbox/demo-sign-in";
import { Alert } from "@/components/ui/alert";
import { localPath } from "@/server/auth/local-path";
import { settings } from "@/server/platform/settings";
import { DEMO_LOGINS, hasDemos } from "@/server/sandbox/demo/logins";
import type { SearchParams } from "@/server/web/pages";

export const metadata = { title: "Sign in" };

function explain(error: unknown): string {
  if (error === "LinkExpired")
    return "That sign-in link has expired or was already used. Go back for a new one, or sign in here.";
  if (error === "AccessDenied")
    return "Your identity provider gave no verified email that belongs to a user here. Ask an administrator to invite you.";
  return "Signing in did not finish. Please try again.";
}

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const next = localPath(query.next) ?? undefined;
  const { oidc, publicSignUp } = settings();
  const signUp = (
    <>
      New here?{" "}
      <Link href="/sign-up" className="link">
        Create an account
      </Link>
    </>
  );

  return (
    <div className="flex w-full flex-wrap items-start justify-center gap-6">
      <AuthCard
        title="Sign in"
        description="Manage your seats, payments and invoices."
        footer={publicSignUp && signUp}
      >
        {query.error && <Alert tone="warning">{explain(query.error)}</Alert>}
        <SignInForm next={next} />
        {oidc && <SingleSignOnButton name={oidc.name} next={next} />}
      </AuthCard>
      {hasDemos() && <DemoSignIn logins={DEMO_LOGINS} />}
    </div>
  );
}
