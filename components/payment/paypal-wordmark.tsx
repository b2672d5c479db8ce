import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

/** The name as plain text, in PayPal's blues. `onLight` keeps it dark in the dark theme. */
export function PayPalWordmark({ onLight }: { onLight?: boolean }): ReactNode {
  return (
    <span className={cn("font-extrabold tracking-tight italic", onLight && "scheme-light")}>
      <span className="text-[light-dark(#003087,#fff)]">Pay</span>
      <span className="text-[light-dark(#0551b5,#60cdff)]">Pal</span>
    </span>
  );
}
