import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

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
