"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { signInAction } from "@/app/(auth)/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { signInSchema } from "@/server/auth/credentials.schema";

export function SignInForm({ next }: { next?: string }): ReactNode {
  const form = useActionForm(signInAction, signInSchema, { defaultValues: { next } });
  const forgot = (
    <Link href="/forgot-password" className="text-link rounded-xs font-medium hover:underline">
      Forgot your password?
    </Link>
  );

  return (
    <Form onSubmit={form.submit}>
      <Field label="Email" error={form.errorOf("email")}>
        <Input type="email" autoComplete="username" {...form.register("email")} />
      </Field>
      <Field label="Password" error={form.errorOf("password")} aside={forgot}>
        <Input type="password" autoComplete="current-password" {...form.register("password")} />
      </Field>
      <FormFailure failure={form.failure} />
      <Button type="submit" size="lg" pending={form.pending} className="mt-1">
        Sign in
      </Button>
    </Form>
  );
}
