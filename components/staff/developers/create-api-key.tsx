"use client";

import { type ReactNode, useState } from "react";
import { createApiKeyAction } from "@/app/staff/actions/developers";
import { DialogButton } from "@/components/forms/dialog-button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { FormDialog } from "../dialogs/form-dialog";
import { Secret } from "./secret";

function CreateKeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [key, setKey] = useState<string>();
  if (key) {
    return (
      <Dialog open onOpenChange={onClose}>
        <DialogContent
          title="Copy your key now"
          description="Only its hash is stored, so it cannot be shown again."
        >
          <Secret label="API key" value={key} />
          <DialogFooter cancelLabel="Done" />
        </DialogContent>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="Create an API key"
      description="A key can read and change every account. Keep it on your servers."
      submitLabel="Create key"
      action={createApiKeyAction}
      input={(field) => ({ name: field("name") })}
      onSuccess={(created) => setKey(created.key)}
      onClose={onClose}
    >
      {(errors) => (
        <Field
          label="Name"
          hint="Accounts see it in their activity, beside what the key did."
          error={errors.name}
        >
          <Input name="name" autoComplete="off" />
        </Field>
      )}
    </FormDialog>
  );
}

export function CreateApiKeyButton(): ReactNode {
  return (
    <DialogButton dialog={(close) => <CreateKeyDialog onClose={close} />}>
      Create API key
    </DialogButton>
  );
}
