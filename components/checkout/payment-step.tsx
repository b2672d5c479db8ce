"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { BusinessFields } from "@/components/business/business-fields";
import { useBusinessDraft } from "@/components/business/use-business-draft";
import { type BusinessValues, useBusinessForm } from "@/components/business/use-business-form";
import { FormFailure } from "@/components/forms/form-failure";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { Business, Quote } from "@/server/domain/types";
import type { AddressRules } from "@/server/views/address-rules";
import type { CheckoutResult } from "@/server/views/payment";
import type { Action, Failure } from "@/server/web/action-result";
import type { PaymentOptions } from "@/server/web/payment-options";
import { CheckoutColumns } from "./checkout-columns";
import { OrderSummary } from "./order-summary";
import { type PaymentFields, PaymentForm } from "./payment-form";
import { PaymentTerms } from "./payment-terms";
import { useQuote } from "./use-quote";

type PaymentStepProps<Order> = {
  options: PaymentOptions;
  action: Action<NoInfer<Order> & PaymentFields & { business?: BusinessValues }, CheckoutResult>;
  order: Order;
  /** Prices the order, for the place that is added to its query. */
  quoteUrl: string;
  firstQuote: Quote;
  business: Business | null;
  rules: AddressRules;
  asksBusiness: boolean;
  /** Shown under the business details. */
  taxExemption: ReactNode;
  badge?: ReactNode;
  terms: string;
};

/** The second step of a checkout: who buys and how they pay, beside what is due. */
export function PaymentStep<Order>(props: PaymentStepProps<Order>): ReactNode {
  const { order, asksBusiness, firstQuote, rules } = props;
  const form = useBusinessForm(props.business, rules);
  useBusinessDraft(form, props.options.accountId, props.business);
  const [country, state, postalCode] = useWatch({
    control: form.control,
    name: ["business.country", "business.state", "business.postalCode"],
  });
  const place = asksBusiness ? `&${new URLSearchParams({ country, state })}` : "";
  const { quote, failure, isUpdating, refresh } = useQuote(props.quoteUrl + place, firstQuote);
  const lacksPlace = !country || (country in rules.states && !state);
  const due = quote ?? firstQuote;

  function onFailure(failed: Failure): boolean {
    if (failed.code === "amount_changed") void refresh();
    return form.showFailure(failed);
  }

  const summary = (
    <OrderSummary
      quote={due}
      badge={props.badge}
      taxPending={asksBusiness && (lacksPlace || !quote) && "Depends on your address"}
      isUpdating={isUpdating}
    >
      <FormFailure failure={failure} />
      {failure && (
        <Button variant="outline" onClick={refresh}>
          Update the total
        </Button>
      )}
    </OrderSummary>
  );
  return (
    <CheckoutColumns summary={summary} summaryFirst>
      <Card className="p-5 sm:p-6">
        <PaymentForm
          options={props.options}
          action={props.action}
          input={(payment) => ({
            ...order,
            ...payment,
            ...(asksBusiness && structuredClone(form.getValues())),
          })}
          due={due}
          isUpdating={isUpdating}
          validate={asksBusiness ? form.validate : undefined}
          address={asksBusiness ? { country, postalCode } : undefined}
          onFailure={onFailure}
          footer={<PaymentTerms>{props.terms}</PaymentTerms>}
        >
          {asksBusiness && (
            <section className="grid grid-cols-1 gap-3">
              <h2 className="text-base font-semibold tracking-tight">Business details</h2>
              <BusinessFields form={form} />
              {props.taxExemption}
            </section>
          )}
        </PaymentForm>
      </Card>
    </CheckoutColumns>
  );
}
