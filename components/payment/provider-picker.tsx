import { CreditCard } from "lucide-react";
import { type ReactNode, useId } from "react";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { Provider } from "@/server/domain/types";
import { BrandMark } from "./brand-mark";

const PROVIDER_CARDS: Record<Provider, { label: string; icon: ReactNode }> = {
  stripe: {
    label: "Credit card",
    icon: <CreditCard aria-hidden className="text-muted-foreground size-5 shrink-0" />,
  },
  paypal: { label: "PayPal", icon: <BrandMark brand="paypal" /> },
};

type ProviderPickerProps = {
  legend: string;
  hideLegend?: boolean;
  providers: Provider[];
  value: Provider;
  onChange: (provider: Provider) => void;
};

export function ProviderPicker({
  providers,
  value,
  onChange,
  ...legend
}: ProviderPickerProps): ReactNode {
  const name = useId();
  return (
    <RadioCards {...legend} className="flex flex-wrap *:flex-1 *:basis-44">
      {providers.map((provider) => (
        <RadioCard
          key={provider}
          name={name}
          {...PROVIDER_CARDS[provider]}
          checked={value === provider}
          onChange={() => onChange(provider)}
        />
      ))}
    </RadioCards>
  );
}
