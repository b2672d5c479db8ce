import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/components/ui/cn";

/** The box of amounts above a dialog's button. Its children are `AmountRow`s. */
export function Summary({ className, ...props }: ComponentProps<"dl">): ReactNode {
  return (
    <dl className={cn("bg-muted space-y-2 rounded-lg border px-4 py-3.5", className)} {...props} />
  );
}
