import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { formatMoney } from "@/server/domain/money";
import type { Total } from "@/server/views/invoice-tables";
import { AmountRow } from "./amount-row";

type TotalsProps = { totals: Total[]; currency: string; className?: string };

export function Totals({ totals, currency, className }: TotalsProps): ReactNode {
  return (
    <dl className={cn("space-y-1.5", className)}>
      {totals.map(({ label, amount, strong }) => (
        <AmountRow
          key={label}
          label={label}
          value={formatMoney(amount, currency)}
          strong={strong}
        />
      ))}
    </dl>
  );
}
