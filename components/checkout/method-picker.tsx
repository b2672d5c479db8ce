"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { BrandMark } from "@/components/payment/brand-mark";
import { ProviderPicker } from "@/components/payment/provider-picker";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { Provider } from "@/server/domain/types";
import type { StoredMethod } from "@/server/web/payment-options";

type MethodChoice = {
  methods: StoredMethod[];
  providers: Provider[];
  /** Null for a new method. */
  stored: StoredMethod | null;
  /** Null for a stored method. */
  provider: Provider | null;
  chooseStored: (id: string | null) => void;
  chooseProvider: (provider: Provider) => void;
};

/** Starts at the method asked for, or else the primary, or else whatever can pay. */
export function useMethodChoice(
  methods: StoredMethod[],
  providers: Provider[],
  preferredId?: string,
): MethodChoice {
  const usable = methods.filter(({ isUsable }) => isUsable);
  const [storedId, chooseStored] = useState(
    (usable.find(({ id }) => id === preferredId) ?? usable[0])?.id ?? null,
  );
  const [wanted, chooseProvider] = useState<Provider>("stripe");
  const stored = usable.find(({ id }) => id === storedId) ?? null;
  const provider = stored ? null : providers.includes(wanted) ? wanted : (providers[0] ?? null);
  return { methods, providers, stored, provider, chooseStored, chooseProvider };
}

type MethodPickerProps = { choice: MethodChoice; cardForm: ReactNode };

export function MethodPicker({ choice, cardForm }: MethodPickerProps): ReactNode {
  const { methods, stored, provider } = choice;
  return (
    <div className="grid grid-cols-1 gap-4">
      {methods.length > 0 && <StoredMethods choice={choice} />}
      {provider && (
        <>
          <ProviderPicker
            legend="Kind of method"
            hideLegend
            providers={choice.providers}
            value={provider}
            onChange={choice.chooseProvider}
          />
          {/* Hidden and not removed, so that a look at PayPal does not clear the card. */}
          <div hidden={provider !== "stripe"}>{cardForm}</div>
        </>
      )}
      {provider === "paypal" && (
        <Alert tone="neutral">
          You log in to PayPal in a new window and approve a Billing Agreement, which also pays for
          renewals. PayPal needs a valid card on file, and draws on your balance first.
        </Alert>
      )}
      {methods.length > 0 && !stored?.isPrimary && (
        <p className="text-muted-foreground text-[0.8125rem]">
          The method that pays becomes your primary one, and is used for renewals.
        </p>
      )}
    </div>
  );
}

function StoredMethods({ choice }: { choice: MethodChoice }): ReactNode {
  const name = useId();
  return (
    <RadioCards legend="Pay with" hideLegend>
      {choice.methods.map(({ id, label, note, brand, isPrimary, isUsable }) => (
        <RadioCard
          key={id}
          name={name}
          label={label}
          description={note}
          icon={<BrandMark brand={brand} />}
          aside={isPrimary && <Badge tone="primary">Primary</Badge>}
          disabled={!isUsable}
          checked={choice.stored?.id === id}
          onChange={() => choice.chooseStored(id)}
        />
      ))}
      {choice.providers.length > 0 && (
        <RadioCard
          name={name}
          label="Use a new payment method"
          icon={
            <span className="border-input text-muted-foreground grid h-6 w-9 place-items-center rounded border border-dashed">
              <Plus aria-hidden className="size-3.5" />
            </span>
          }
          checked={!choice.stored}
          onChange={() => choice.chooseStored(null)}
        />
      )}
    </RadioCards>
  );
}
