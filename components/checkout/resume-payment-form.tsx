"use client";

import type { ReactNode } from "react";
import { resumePaymentAction } from "@/app/accounts/[accountId]/billing/(checkout)/resume-payment/actions";
import { Card } from "@/components/ui/card";
import type { MethodFailure, Quote } from "@/server/domain/types";
import { DECLINE_MESSAGES } from "@/server/domain/wording";
import type { PaymentOptions } from "@/server/web/payment-options";
import { PaymentForm } from "./payment-form";
import { PaymentTerms } from "./payment-terms";

type ResumePaymentFormProps = {
  options: PaymentOptions;
  due: Quote;
  /** Null while the invoice has not failed yet. */
  failures: MethodFailure[] | null;
  preferredMethodId?: string;
  terms: string;
};

export function ResumePaymentForm({ failures, terms, ...form }: ResumePaymentFormProps): ReactNode {
  return (
    <Card className="p-5 sm:p-6">
      <PaymentForm
        {...form}
        action={resumePaymentAction}
        input={(payment) => payment}
        footer={<PaymentTerms>{terms}</PaymentTerms>}
      >
        {failures && (
          <section className="grid grid-cols-1 gap-1.5">
            <h2 className="text-base font-semibold tracking-tight">What failed</h2>
            {failures.map(({ methodId, method, reason }) => (
              <p key={methodId} className="text-muted-foreground">
                <span className="text-foreground font-medium">{method}:</span>{" "}
                {DECLINE_MESSAGES[reason]}
              </p>
            ))}
            {failures.length === 0 && (
              <p className="text-muted-foreground">
                There was no payment method that could be charged.
              </p>
            )}
          </section>
        )}
      </PaymentForm>
    </Card>
  );
}
