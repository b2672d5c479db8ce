"use client";

import { Elements } from "@stripe/react-stripe-js";
import type { Stripe } from "@stripe/stripe-js";
import { type ReactNode, useEffect, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { CardFields, type CardFieldsProps } from "./card-fields";
import { type CardConfig, loadStripeJs } from "./stripe-js";

export type { CardFormHandle } from "./card-fields";

/** The fields for a new card. What is typed into Stripe's elements never reaches our server. */
export function CardForm({
  config: { publishableKey, scriptUrl },
  ...fields
}: CardFieldsProps & { config: CardConfig }): ReactNode {
  const [stripe, setStripe] = useState<Stripe | null>(null);
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    if (hasFailed) return;
    loadStripeJs({ publishableKey, scriptUrl }).then(setStripe, () => setFailed(true));
  }, [publishableKey, scriptUrl, hasFailed]);

  if (hasFailed)
    return (
      <Alert
        tone="danger"
        action={
          <Button variant="outline" size="sm" onClick={() => setFailed(false)}>
            Try again
          </Button>
        }
      >
        The card form could not be loaded. Check your connection, or turn off any blocker.
      </Alert>
    );

  return (
    <Elements stripe={stripe}>
      {scriptUrl && (
        <p className="bg-warning-soft mb-4 rounded-md px-3 py-2 text-[0.8125rem]">
          In the sandbox, use{" "}
          <span className="font-medium tabular-nums select-all">4242 4242 4242 4242</span>, any
          future date and any three digits.
        </p>
      )}
      <CardFields {...fields} />
    </Elements>
  );
}
