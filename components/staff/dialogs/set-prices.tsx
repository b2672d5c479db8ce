"use client";

import type { ReactNode } from "react";
import { setPricesAction } from "@/app/staff/actions/accounts";
import { requireAmount } from "@/components/forms/typed-numbers";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { formatAmount, toDecimal } from "@/server/domain/money";
import { CYCLES, type Prices } from "@/server/domain/types";
import { CYCLE_LABELS } from "@/server/domain/wording";
import { FormButton } from "./form-dialog";

type Props = {
  accountId: string;
  currency: string;
  products: { id: string; name: string; prices: Prices }[];
  negotiated: Partial<Record<string, Prices>>;
};

export function SetPricesButton({ accountId, currency, products, negotiated }: Props): ReactNode {
  function readPrices(field: (name: string) => string): Record<string, Partial<Prices>> {
    const entries = products.flatMap(({ id }) => {
      const given = CYCLES.flatMap((cycle) => {
        const name = `prices.${id}.${cycle}`;
        return field(name) ? [[cycle, requireAmount(name, field(name), currency)]] : [];
      });
      return given.length > 0 ? [[id, Object.fromEntries(given)]] : [];
    });
    return Object.fromEntries(entries);
  }

  return (
    <FormButton
      label="Set prices"
      title="Negotiated prices"
      description={`For one seat, in ${currency} before tax. Seats already held change price at the next renewal. Leave a product empty for the catalog’s prices. A monthly price alone gets the usual annual discount.`}
      submitLabel="Save prices"
      action={setPricesAction}
      input={(field) => ({ accountId, prices: readPrices(field) })}
      success="The prices are saved."
    >
      {(errors) =>
        products.map(({ id, name, prices }) => (
          <fieldset key={id} className="grid grid-cols-2 gap-3">
            <legend className="mb-2 font-semibold">{name}</legend>
            {CYCLES.map((cycle) => (
              <Field
                key={cycle}
                label={CYCLE_LABELS[cycle]}
                hint={`Catalog: ${formatAmount(prices[cycle], currency)}`}
                error={errors[`prices.${id}.${cycle}`]}
              >
                <Input
                  name={`prices.${id}.${cycle}`}
                  inputMode="decimal"
                  autoComplete="off"
                  defaultValue={negotiated[id] && toDecimal(negotiated[id][cycle], currency)}
                />
              </Field>
            ))}
          </fieldset>
        ))
      }
    </FormButton>
  );
}
