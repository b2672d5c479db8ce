import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

type CheckoutColumnsProps = {
  summary: ReactNode;
  /** On a phone the summary comes first, so that it is read before the button that pays. */
  summaryFirst?: boolean;
  children: ReactNode;
};

export function CheckoutColumns({
  summary,
  summaryFirst,
  children,
}: CheckoutColumnsProps): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-8">
      {children}
      <div className={cn("lg:sticky lg:top-20", summaryFirst && "max-lg:order-first")}>
        {summary}
      </div>
    </div>
  );
}
