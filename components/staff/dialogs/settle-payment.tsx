"use client";

import { type ReactNode, useState } from "react";
import { settleUnknownPaymentAction } from "@/app/staff/actions/queues";
import { DialogButton } from "@/components/forms/dialog-button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { Provider } from "@/server/domain/types";
import { PROVIDER_NAMES } from "../labels";
import { FormDialog } from "./form-dialog";

type Unknown = {
  paymentId: string;
  provider: Provider;
  amount: string;
  reference: string | null;
  /** Set while it is too early to settle it as not paid. */
  notPaidFrom: string | null;
};

function SettleDialog({
  paymentId,
  provider,
  amount,
  reference,
  notPaidFrom,
  onClose,
}: Unknown & { onClose: () => void }): ReactNode {
  const [paid, setPaid] = useState(true);
  const name = PROVIDER_NAMES[provider];
  return (
    <FormDialog
      title={`Settle a payment of ${amount}`}
      description={
        <>
          Search your {name} dashboard for{" "}
          <code className="text-foreground select-all">{reference ?? paymentId}</code>, then say
          what you found.
        </>
      }
      submitLabel={paid ? "Settle as paid" : "Settle as not paid"}
      action={settleUnknownPaymentAction}
      input={(field) =>
        paid
          ? { paymentId, outcome: "paid" as const, reference: field("reference") }
          : { paymentId, outcome: "not_paid" as const }
      }
      success={`The payment is settled as ${paid ? "paid" : "not paid"}.`}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <RadioCards legend="Outcome">
            <RadioCard
              name="outcome"
              label="It was paid"
              description={`${name} is asked to confirm it.`}
              checked={paid}
              onChange={() => setPaid(true)}
            />
            <RadioCard
              name="outcome"
              label="It was not paid"
              description="A renewal is charged afresh. Money that turns up after all is refunded."
              disabled={notPaidFrom !== null}
              checked={!paid}
              onChange={() => setPaid(false)}
            />
            {notPaidFrom && (
              <p className="text-muted-foreground text-[0.8125rem]">
                It cannot be settled as not paid before {notPaidFrom}: the charge may have gone
                through, and {name} is still being asked.
              </p>
            )}
          </RadioCards>
          {paid && (
            <Field
              label={provider === "paypal" ? "PayPal order id" : "Stripe payment intent id"}
              error={errors.reference}
            >
              <Input name="reference" autoComplete="off" defaultValue={reference ?? ""} />
            </Field>
          )}
        </>
      )}
    </FormDialog>
  );
}

export function SettlePaymentButton(payment: Unknown): ReactNode {
  return (
    <DialogButton
      variant="outline"
      size="sm"
      dialog={(close) => <SettleDialog {...payment} onClose={close} />}
    >
      Settle
    </DialogButton>
  );
}
