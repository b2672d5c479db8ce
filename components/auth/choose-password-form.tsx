"use client";

import type { ReactNode } from "react";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import {
  type ChoosePasswordInput,
  choosePasswordSchema,
  PASSWORD_HINT,
} from "@/server/auth/credentials.schema";
import type { Action } from "@/server/web/action-result";

type ChoosePasswordFormProps = {
  action: Action<ChoosePasswordInput, void>;
  token: string;
  label: string;
  submitLabel: string;
};

export function ChoosePasswordForm({
  action,
  token,
  label,
  submitLabel,
}: ChoosePasswordFormProps): ReactNode {
  const form = useActionForm(action, choosePasswordSchema, { defaultValues: { token } });
  return (
    <Form onSubmit={form.submit}>
      <Field label={label} hint={PASSWORD_HINT} error={form.errorOf("password")}>
        <Input type="password" autoComplete="new-password" {...form.register("password")} />
      </Field>
      <FormFailure failure={form.failure} />
      <Button type="submit" size="lg" pending={form.pending} className="mt-1">
        {submitLabel}
      </Button>
    </Form>
  );
}
