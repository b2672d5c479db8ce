import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { formatMoney } from "@/server/domain/money";
import type { Quote } from "@/server/domain/types";
import { countOf } from "@/server/domain/wording";

type AmountRowProps = { label: ReactNode; value: string; strong?: boolean };

/** One row of a `dl`. */
export function AmountRow({ label, value, strong }: AmountRowProps): ReactNode {
  return (
    <div className={cn("flex justify-between gap-4", strong && "font-semibold")}>
      <dt className={cn("min-w-0", !strong && "text-muted-foreground")}>{label}</dt>
      <dd className="whitespace-nowrap tabular-nums">{value}</dd>
    </div>
  );
}

/** The lines of a quote and its tax, as rows of a `dl`. */
export function QuoteLines({ quote }: { quote: Quote }): ReactNode {
  const { lines, currency, tax, taxRate } = quote;
  return (
    <>
      {lines.map(({ kind, description, quantity, amount }, index) => (
        <AmountRow
          key={index}
          label={kind === "seats" ? `${description}: ${countOf(quantity, "seat")}` : description}
          value={formatMoney(amount, currency)}
        />
      ))}
      {tax > 0 && <AmountRow label={`Tax (${taxRate}%)`} value={formatMoney(tax, currency)} />}
    </>
  );
}
