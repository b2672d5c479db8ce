"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { NumberStepper } from "@/components/ui/number-stepper";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { Catalog, SmsPackage } from "@/server/domain/catalog";
import { LIMITS } from "@/server/domain/limits";
import { currencyDigits, formatMoney } from "@/server/domain/money";
import { countOf } from "@/server/domain/wording";
import { creditsQuery, readCredits } from "./credit-order";
import { OrderStep, type OrderStepPage } from "./order-step";

type CreditSelectionProps = OrderStepPage & Pick<Catalog, "sms" | "currency"> & { balance: number };

/** For comparing packages only, and finer than the currency: "0.125". */
function pricePerCredit({ credits, price }: SmsPackage, currency: string): string {
  const digits = currencyDigits(currency);
  return (price / credits / 10 ** digits).toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits + 2,
  });
}

export function CreditSelection({
  sms,
  currency,
  balance,
  ...page
}: CreditSelectionProps): ReactNode {
  const { packages, bulk } = sms;
  const asked = readCredits(useSearchParams().get("credits"), sms);
  const [chosen, choose] = useState(
    packages.find(({ credits }) => credits === asked)?.credits ?? null,
  );
  const [typed, setTyped] = useState(chosen === null ? asked : bulk.from);

  return (
    <OrderStep {...page} query={creditsQuery(chosen ?? typed)} fields={["credits"]}>
      {(errors) => (
        <Card>
          <CardHeader
            title="Add SMS credits"
            description={`You have ${countOf(balance, "credit")}. They are shared by the account and never expire.`}
          />
          <CardContent className="grid grid-cols-1 gap-4">
            <RadioCards legend="Package" hideLegend>
              {packages.map((offer) => (
                <RadioCard
                  key={offer.credits}
                  name="package"
                  label={countOf(offer.credits, "credit")}
                  description={`${currency} ${pricePerCredit(offer, currency)} a credit`}
                  aside={<span className="font-medium">{formatMoney(offer.price, currency)}</span>}
                  checked={chosen === offer.credits}
                  onChange={() => choose(offer.credits)}
                />
              ))}
              <RadioCard
                name="package"
                label={`${bulk.from.toLocaleString("en-US")} or more`}
                description={`${currency} ${bulk.pricePerCredit} a credit`}
                checked={chosen === null}
                onChange={() => choose(null)}
              />
            </RadioCards>
            {chosen === null && (
              <Field label="Number of credits" error={errors.credits}>
                <NumberStepper
                  min={bulk.from}
                  max={LIMITS.creditsPerPurchase}
                  step={500}
                  value={typed}
                  onChange={setTyped}
                  className="w-44"
                />
              </Field>
            )}
          </CardContent>
          {sms.note && (
            <CardFooter className="text-muted-foreground text-[0.8125rem]">{sms.note}</CardFooter>
          )}
        </Card>
      )}
    </OrderStep>
  );
}
