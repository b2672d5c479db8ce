"use client";

import type { ReactNode } from "react";
import { createEndpointAction } from "@/app/staff/actions/developers";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { staffPaths } from "@/server/domain/paths";
import { FormButton } from "../dialogs/form-dialog";

export function AddEndpointButton(): ReactNode {
  return (
    <FormButton
      label="Add endpoint"
      variant="default"
      size="default"
      title="Add a webhook endpoint"
      description="It gets every event from now on, signed with a secret of its own."
      submitLabel="Add endpoint"
      action={createEndpointAction}
      input={(field) => ({ url: field("url") })}
      success="The endpoint is added."
      redirectTo={staffPaths.endpoint}
    >
      {(errors) => (
        <Field label="URL" error={errors.url}>
          <Input
            name="url"
            type="url"
            autoComplete="off"
            placeholder="https://app.example/webhooks/perseat"
          />
        </Field>
      )}
    </FormButton>
  );
}
