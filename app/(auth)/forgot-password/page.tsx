import type { ReactNode } from "react";
import { AuthCard, SignInPrompt } from "@/components/auth/auth-card";
import { ForgotPasswordForm } from "@/components/auth/forgot-password-form";

export const metadata = { title: "Reset your password" };

export default function ForgotPasswordPage(): ReactNode {
  return (
    <AuthCard
      title="Reset your password"
      description="We will email you a link to choose a new one."
      footer={<SignInPrompt question="Remembered it?" />}
    >
      <ForgotPasswordForm />
    </AuthCard>
  );
}
