import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { formatMoney } from "@/server/domain/money";
import type { Total } from "@/server/views/invoice-tables";

type TotalsProps = { totals: Total[]; currency: string; className?: string };

export function Totals({ totals, currency, className }: TotalsProps): ReactNode {
  return (
    <dl className={cn("space-y-1.5", className)}>
      {totals.map(({ label, amount, strong }) => (
        <div
          key={label}
          className={cn(
            "flex justify-between gap-4",
            strong ? "font-semibold" : "text-muted-foreground",
          )}
        >
          <dt>{label}</dt>
          <dd className="whitespace-nowrap tabular-nums">{formatMoney(amount, currency)}</dd>
        </div>
      ))}
    </dl>
  );
}
