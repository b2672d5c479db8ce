"use client";

import type { ReactNode } from "react";
import { signUpAction } from "@/app/(auth)/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { PASSWORD_HINT, signUpSchema } from "@/server/auth/credentials.schema";

export function SignUpForm(): ReactNode {
  const form = useActionForm(signUpAction, signUpSchema);
  return (
    <Form onSubmit={form.submit}>
      <Field label="Your name" error={form.errorOf("name")}>
        <Input autoComplete="name" {...form.register("name")} />
      </Field>
      <Field label="Company" error={form.errorOf("company")}>
        <Input autoComplete="organization" {...form.register("company")} />
      </Field>
      <Field label="Email" error={form.errorOf("email")}>
        <Input type="email" autoComplete="username" {...form.register("email")} />
      </Field>
      <Field label="Password" hint={PASSWORD_HINT} error={form.errorOf("password")}>
        <Input type="password" autoComplete="new-password" {...form.register("password")} />
      </Field>
      <FormFailure failure={form.failure} />
      <Button type="submit" size="lg" pending={form.pending} className="mt-1">
        Create account
      </Button>
    </Form>
  );
}
