"use client";

import type { ReactNode } from "react";
import { grantCreditsAction } from "@/app/staff/actions/accounts";
import { requireCount } from "@/components/forms/typed-numbers";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { FormButton } from "./form-dialog";

export function GrantCreditsButton({ accountId }: { accountId: string }): ReactNode {
  return (
    <FormButton
      label="Grant SMS credits"
      title="Grant SMS credits"
      description="They are free of charge, come with no invoice and cannot be taken back."
      submitLabel="Grant credits"
      action={grantCreditsAction}
      input={(field) => ({ accountId, credits: requireCount("credits", field("credits")) })}
      success="The credits are granted."
    >
      {(errors) => (
        <Field label="Number of credits" error={errors.credits}>
          <Input name="credits" inputMode="numeric" autoComplete="off" />
        </Field>
      )}
    </FormButton>
  );
}
