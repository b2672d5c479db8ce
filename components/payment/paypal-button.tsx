"use client";

import {
  usePayPalOneTimePaymentSession,
  usePayPalSavePaymentSession,
} from "@paypal/react-paypal-js/sdk-v6";
import type { ReactNode } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { usePayPalFlow, type CreateReference, type PayPalFlowProps } from "./paypal-flow";
import { PayPalScript, PayPalUnavailable, type PayPalConfig } from "./paypal-script";
import { PayPalWordmark } from "./paypal-wordmark";

type SharedProps = PayPalFlowProps & { config: PayPalConfig; disabled?: boolean };
type PayProps = SharedProps & {
  createOrder: CreateReference;
  /** False for an order that makes no Billing Agreement. */
  savePayment?: boolean;
};
type SaveProps = SharedProps & { createSetupToken: CreateReference };

const PAY = "Pay with";
const SAVE = "Continue with";

/** Has the buyer approve an order in PayPal's window. */
export function PayPalPayButton(props: PayProps): ReactNode {
  return (
    <PayPalScript config={props.config} placeholder={<GoldButton lead={PAY} pending />}>
      <PayTrigger {...props} />
    </PayPalScript>
  );
}

/** Has the buyer approve a Billing Agreement in PayPal's window, without paying. */
export function PayPalSaveButton(props: SaveProps): ReactNode {
  return (
    <PayPalScript config={props.config} placeholder={<GoldButton lead={SAVE} pending />}>
      <SaveTrigger {...props} />
    </PayPalScript>
  );
}

function PayTrigger({ createOrder, savePayment = true, disabled, ...props }: PayProps): ReactNode {
  const flow = usePayPalFlow(createOrder, props);
  const session = usePayPalOneTimePaymentSession({
    presentationMode: "auto",
    savePayment,
    createOrder: async () => ({ orderId: await flow.create() }),
    onApprove: ({ orderId }) => flow.approve(orderId),
    ...flow.endings,
  });
  return <Trigger lead={PAY} flow={flow} session={session} disabled={disabled} />;
}

function SaveTrigger({ createSetupToken, disabled, ...props }: SaveProps): ReactNode {
  const flow = usePayPalFlow(createSetupToken, props);
  const session = usePayPalSavePaymentSession({
    presentationMode: "auto",
    createVaultToken: async () => ({ vaultSetupToken: await flow.create() }),
    onApprove: ({ vaultSetupToken }) => flow.approve(vaultSetupToken),
    ...flow.endings,
  });
  return <Trigger lead={SAVE} flow={flow} session={session} disabled={disabled} />;
}

type TriggerProps = {
  lead: string;
  flow: ReturnType<typeof usePayPalFlow>;
  session: ReturnType<typeof usePayPalSavePaymentSession>;
  disabled?: boolean;
};

function Trigger({ lead, flow, session, disabled }: TriggerProps): ReactNode {
  if (session.error) return <PayPalUnavailable />;
  return (
    <GoldButton
      lead={lead}
      // Disabling a button that is in use would throw the keyboard's focus away.
      disabled={disabled && !flow.isBusy}
      pending={session.isPending || flow.isBusy}
      onClick={() => flow.start(session.handleClick)}
    />
  );
}

function GoldButton({ lead, ...props }: ButtonProps & { lead: string }): ReactNode {
  return (
    <Button size="lg" className="w-full bg-[#ffc439] text-[#1a1a1a] hover:bg-[#ffd060]" {...props}>
      <span>
        {lead}{" "}
        <span className="text-lg leading-none">
          <PayPalWordmark onLight />
        </span>
      </span>
    </Button>
  );
}
