import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";

/** The small print under a pay button. */
export function PaymentTerms({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="text-muted-foreground space-y-1.5 text-center text-[0.8125rem] text-pretty">
      <p>{children}</p>
      <p>
        <ShieldCheck aria-hidden className="mr-1.5 inline size-3.5 align-[-2px]" />
        Your payment details go straight to the payment provider.
      </p>
    </div>
  );
}
