"use client";

import { type ReactNode, useState } from "react";
import { requestPasswordResetAction } from "@/app/(auth)/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { requestPasswordResetSchema } from "@/server/auth/credentials.schema";

export function ForgotPasswordForm(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const form = useActionForm(requestPasswordResetAction, requestPasswordResetSchema, {
    onSuccess: setSentTo,
    onFailure: () => setSentTo(undefined),
  });

  return (
    <Form onSubmit={form.submit}>
      <Field label="Email" error={form.errorOf("email")}>
        <Input type="email" autoComplete="username" {...form.register("email")} />
      </Field>
      {sentTo && (
        <Alert tone="success" title="Check your inbox">
          If {sentTo} belongs to a user here, a link is on its way. It works for an hour.
        </Alert>
      )}
      <FormFailure failure={form.failure} />
      <Button type="submit" size="lg" pending={form.pending} className="mt-1">
        Send reset link
      </Button>
    </Form>
  );
}
