import type { ReactNode } from "react";
import { AuthCard, SignInPrompt } from "@/components/auth/auth-card";
import { ForgotPasswordForm } from "@/components/auth/forgot-password-form";
import { Alert } from "@/components/ui/alert";
import { settings } from "@/server/platform/settings";

export const metadata = { title: "Reset your password" };

export default function ForgotPasswordPage(): ReactNode {
  const { mode, smtpUrl } = settings();
  return (
    <AuthCard
      title="Reset your password"
      description="We will email you a link to choose a new one."
      footer={<SignInPrompt question="Remembered it?" />}
    >
      {mode === "sandbox" && !smtpUrl && (
        <Alert tone="neutral">
          This sandbox has no mail server, so the link is printed in the terminal that runs it.
        </Alert>
      )}
      <ForgotPasswordForm />
    </AuthCard>
  );
}
