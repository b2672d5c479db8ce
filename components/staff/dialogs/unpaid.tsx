"use client";

import type { ReactNode } from "react";
import { extendGraceAction, markInvoicePaidAction } from "@/app/staff/actions/accounts";
import { requireCount } from "@/components/forms/typed-numbers";
import type { ButtonProps } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { FormButton } from "./form-dialog";

export function ExtendGraceButton({
  account,
}: {
  account: { id: string; name: string };
}): ReactNode {
  return (
    <FormButton
      label="Extend grace"
      title="Extend the grace period"
      description={`Puts off the suspension of ${account.name} and the loss of its seats. A suspension is lifted if its new date lies ahead.`}
      submitLabel="Extend grace"
      action={extendGraceAction}
      input={(field) => ({ accountId: account.id, days: requireCount("days", field("days")) })}
      success="The grace period is extended."
    >
      {(errors) => (
        <Field label="Days to add" error={errors.days}>
          <Input name="days" inputMode="numeric" autoComplete="off" defaultValue={7} />
        </Field>
      )}
    </FormButton>
  );
}

type MarkPaidProps = Pick<ButtonProps, "size"> & { invoiceId: string; amount: string };

export function MarkPaidButton({ invoiceId, amount, size }: MarkPaidProps): ReactNode {
  return (
    <FormButton
      label="Mark paid"
      size={size}
      title="Mark the invoice as paid"
      description="For money that arrived by other means. The retries stop, and a suspended account works again. This cannot be undone."
      submitLabel={`Mark ${amount} paid`}
      action={markInvoicePaidAction}
      input={(field) => ({ invoiceId, paidWith: field("paidWith") })}
      success="The invoice is marked as paid."
    >
      {(errors) => (
        <Field label="Paid with" hint="It is printed on the invoice." error={errors.paidWith}>
          <Input name="paidWith" defaultValue="Bank transfer" />
        </Field>
      )}
    </FormButton>
  );
}
