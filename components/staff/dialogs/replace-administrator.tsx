"use client";

import type { ReactNode } from "react";
import { replaceAdministratorAction } from "@/app/staff/actions/accounts";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import { FormButton } from "./form-dialog";

type Props = { accountId: string; administrators: { id: string; email: string }[] };

export function ReplaceAdministratorButton({ accountId, administrators }: Props): ReactNode {
  return (
    <FormButton
      label="Replace administrator"
      title="Replace a lost administrator"
      description="The new administrator is emailed an invitation, and gets full control of the account. Make sure first that they may have it."
      submitLabel="Make administrator"
      action={replaceAdministratorAction}
      input={(field) => ({
        accountId,
        name: field("name"),
        email: field("email"),
        removeUserId: field("removeUserId") || undefined,
      })}
      success="The new administrator is invited."
    >
      {(errors) => (
        <>
          <Field label="Name" error={errors.name}>
            <Input name="name" autoComplete="off" />
          </Field>
          <Field
            label="Email"
            hint="A member of this account keeps their name and seats."
            error={errors.email}
          >
            <Input name="email" type="email" autoComplete="off" />
          </Field>
          <Field label="Administrator to remove" hint="They lose access and their seats at once.">
            <NativeSelect name="removeUserId">
              <option value="">No one</option>
              {administrators.map(({ id, email }) => (
                <option key={id} value={id}>
                  {email}
                </option>
              ))}
            </NativeSelect>
          </Field>
        </>
      )}
    </FormButton>
  );
}
