"use client";

import { type ReactNode, useRef, useState } from "react";
import { Form } from "@/components/forms/form";
import { CardForm, type CardFormHandle } from "@/components/payment/card-form";
import { PayPalPayButton } from "@/components/payment/paypal-button";
import { Alert } from "@/components/ui/alert";
import type { MethodChoice } from "@/server/domain/inputs";
import { formatMoney, minimumCharge } from "@/server/domain/money";
import { PROVIDERS, type Quote } from "@/server/domain/types";
import type { CheckoutResult } from "@/server/views/payment";
import type { Action } from "@/server/web/action-result";
import type { PaymentOptions } from "@/server/web/payment-options";
import { MethodPicker, useMethodChoice } from "./method-picker";
import { OpenPaymentNotice, PaymentFailure } from "./payment-notices";
import { SubmitPaymentButton } from "./submit-payment-button";
import { type PaymentCallbacks, usePayment } from "./use-payment";

export type PaymentFields = { paymentMethod?: MethodChoice; expectedTotal?: number };

type PaymentFormProps<Input> = PaymentCallbacks & {
  options: PaymentOptions;
  action: Action<Input, CheckoutResult>;
  /** Makes the action's input from the method and total that this form adds. */
  input: (payment: PaymentFields) => NoInfer<Input>;
  /** The amount on screen. Nothing else is ever charged. */
  due: Pick<Quote, "total" | "currency">;
  /** The amount is being worked out again, so paying has to wait. */
  isUpdating?: boolean;
  /** Checks the fields among the children. False stops the payment. */
  validate?: () => boolean;
  preferredMethodId?: string;
  /** An address typed among the children, which a new card may share. */
  address?: { country: string; postalCode: string };
  /** Shown above the methods, and locked with them while an answer is outstanding. */
  children?: ReactNode;
  /** Shown under the button. */
  footer?: ReactNode;
};

/** The method picker and pay button of every checkout. */
export function PaymentForm<Input>(props: PaymentFormProps<Input>): ReactNode {
  const { options, due, isUpdating = false, address, validate = () => true } = props;
  const { config, accountId } = options;
  const flow = usePayment(props.action, options, props);
  const card = useRef<CardFormHandle>(null);
  // Only one that was open before: this form's own payment is no news.
  const [earlierId] = useState(options.openPayment?.id);
  const openPayment = options.openPayment?.id === earlierId && options.openPayment;

  const isFree = due.total === 0;
  const isCharged = due.total >= minimumCharge(due.currency);
  // PayPal makes its agreement out of a payment, so it needs something to charge.
  const offered = { stripe: config.card, paypal: isCharged && config.paypal };
  const providers = PROVIDERS.filter((provider) => offered[provider]);
  const choice = useMethodChoice(options.methods, providers, props.preferredMethodId);
  const paypal = choice.provider === "paypal" && !flow.unanswered && config.paypal;
  const amount = isCharged ? formatMoney(due.total, due.currency) : null;
  const inputWith = (paymentMethod?: MethodChoice): Input =>
    props.input({ paymentMethod, expectedTotal: due.total });

  async function pay(): Promise<void> {
    if (paypal || isUpdating || !validate()) return;
    if (isFree || !choice.provider)
      return flow.pay(inputWith(choice.stored ? { id: choice.stored.id } : undefined));
    const token = await card.current?.createToken();
    if (token) await flow.pay(inputWith({ provider: "stripe", token }));
  }

  return (
    <Form onSubmit={() => flow.guard(flow.unanswered ?? pay)} className="gap-5">
      {openPayment && <OpenPaymentNotice payment={openPayment} />}
      <div inert={flow.unanswered !== null} className="grid grid-cols-1 gap-7 inert:opacity-60">
        {props.children}
        {!isFree && (
          <section className="grid grid-cols-1 gap-3">
            <h2 className="text-base font-semibold tracking-tight">Payment method</h2>
            <MethodPicker
              choice={choice}
              cardForm={
                config.card && (
                  <CardForm
                    ref={card}
                    config={config.card}
                    countries={options.countries}
                    defaults={{ ...options.cardholder, ...address }}
                    offersSameAddress={address !== undefined}
                  />
                )
              }
            />
          </section>
        )}
      </div>
      {!isCharged && (
        <Alert>
          Nothing is charged today.
          {!isFree && " The amount is too small to charge, and moves to your next invoice."}
        </Alert>
      )}
      {flow.failure && <PaymentFailure failure={flow.failure} accountId={accountId} />}
      {paypal ? (
        <div className="grid grid-cols-1 gap-2">
          <PayPalPayButton
            config={paypal}
            disabled={isUpdating || flow.isBusy}
            validate={validate}
            createOrder={() => flow.startPayPal(inputWith({ provider: "paypal" }))}
            onApprove={flow.finishPayPal}
            onCancel={() => flow.leavePayPal("You left PayPal without approving the payment.")}
            onError={flow.leavePayPal}
          />
          <p className="text-center font-medium tabular-nums">You pay {amount} today.</p>
        </div>
      ) : (
        <SubmitPaymentButton amount={amount} pending={flow.isBusy || isUpdating} />
      )}
      {props.footer}
    </Form>
  );
}
