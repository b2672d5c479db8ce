import { notFound } from "next/navigation";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { AuthCard, SignInPrompt } from "@/components/auth/auth-card";
import { SignUpForm } from "@/components/auth/sign-up-form";
import { settings } from "@/server/platform/settings";

export const metadata = { title: "Sign up" };

export default async function SignUpPage(): Promise<ReactNode> {
  await connection();
  if (!settings().publicSignUp) notFound();
  return (
    <AuthCard
      title="Create your account"
      description="You pay nothing until you buy seats."
      footer={<SignInPrompt question="Already have an account?" />}
    >
      <SignUpForm />
    </AuthCard>
  );
}
