"use client";

import { type ReactNode, useState } from "react";
import { deleteAccountAction } from "@/app/accounts/[accountId]/settings/actions";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { DialogButton } from "@/components/forms/dialog-button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

type Deletion = {
  name: string;
  /** The last charge, as it is shown. */
  owed: string | null;
  /** There are transaction fees that no invoice has listed yet. */
  hasFees: boolean;
};

export function DeleteAccountButton(deletion: Deletion): ReactNode {
  return (
    <DialogButton
      variant="outline"
      className="text-destructive"
      dialog={(close) => <DeleteAccountDialog {...deletion} onClose={close} />}
    >
      Delete account
    </DialogButton>
  );
}

function DeleteAccountDialog(props: Deletion & { onClose: () => void }): ReactNode {
  const { name, owed, hasFees, onClose } = props;
  const [typed, setTyped] = useState("");
  return (
    <ConfirmDialog
      title="Delete account"
      description="Every user's access ends at once. This cannot be undone."
      confirmLabel={owed ? `Delete account and pay ${owed}` : "Delete account"}
      destructive
      disabledReason={typed.trim() !== name && "Type the account's name exactly as it is shown."}
      action={deleteAccountAction}
      input={{ confirmName: typed }}
      success="The account was deleted."
      redirectTo={() => "/accounts"}
      onClose={onClose}
    >
      <ul className="marker:text-muted-foreground list-disc space-y-1.5 pl-5">
        <li>
          {owed ? `${owed} is charged now, for seats already used.` : "Nothing more is charged."}
        </li>
        {hasFees && <li>The invoice for transaction fees already taken is sent now.</li>}
        <li>Seats paid for in advance and unspent SMS credits are not refunded.</li>
        <li>Your payment methods are removed. Download any invoices that you need first.</li>
      </ul>
      <Field
        label="Account name"
        hint={
          <>
            Type <bdi className="text-foreground font-semibold wrap-anywhere">{name}</bdi> to
            confirm.
          </>
        }
      >
        <Input autoComplete="off" value={typed} onChange={({ target }) => setTyped(target.value)} />
      </Field>
    </ConfirmDialog>
  );
}
