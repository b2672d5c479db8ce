"use client";

import { type ReactNode, useState } from "react";
import { refundInvoiceAction } from "@/app/staff/actions/accounts";
import { DialogButton } from "@/components/forms/dialog-button";
import { requireAmount, typedAmount } from "@/components/forms/typed-numbers";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { Invoice } from "@/db/schema/invoices";
import { formatMoney, toDecimal } from "@/server/domain/money";
import { invalidField } from "@/server/domain/refusal";
import { FormDialog } from "./form-dialog";

type Refundable = Pick<Invoice, "id" | "number" | "type" | "paidWith" | "paidByOtherMeans"> & {
  currency: string;
  left: number;
};

function RefundDialog({
  invoice,
  onClose,
}: {
  invoice: Refundable;
  onClose: () => void;
}): ReactNode {
  const { id, number, type, paidWith, paidByOtherMeans, currency, left } = invoice;
  const [typed, setTyped] = useState(toDecimal(left, currency));
  const amount = typedAmount(typed, currency);
  const money = amount && formatMoney(amount, currency);

  function input(): { invoiceId: string; amount: number } {
    const asked = requireAmount("amount", typed, currency);
    if (asked > left)
      throw invalidField("amount", `Only ${formatMoney(left, currency)} is left to refund.`);
    return { invoiceId: id, amount: asked };
  }

  return (
    <FormDialog
      title={`Refund invoice ${number}`}
      description="The customer is emailed a credit note, and keeps the subscription."
      submitLabel={money ? `Refund ${money}` : "Refund"}
      destructive
      action={refundInvoiceAction}
      input={input}
      success={`Refunded ${money}.`}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <Field
            label={`Amount (${currency})`}
            hint={`Up to ${formatMoney(left, currency)}, tax included. Tax is returned in proportion.`}
            error={errors.amount}
          >
            <Input
              name="amount"
              inputMode="decimal"
              autoComplete="off"
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </Field>
          <p>
            {paidByOtherMeans
              ? `It was paid by other means (${paidWith}), so you send the money back yourself.`
              : `The money returns to ${paidWith ?? "the method that paid"}.`}
            {type === "sms" && " Refunded credits that have not been used leave the balance."}
          </p>
        </>
      )}
    </FormDialog>
  );
}

export function RefundInvoiceButton({
  invoice,
  disabledReason,
}: {
  invoice: Refundable;
  disabledReason: string | false;
}): ReactNode {
  return (
    <DialogButton
      disabledReason={disabledReason}
      variant="outline"
      dialog={(close) => <RefundDialog invoice={invoice} onClose={close} />}
    >
      Refund
    </DialogButton>
  );
}
