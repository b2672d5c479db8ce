import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { MethodRow, MethodsOverview } from "@/server/views/payment-methods";

function troubleWith({ status, expiry, isTried }: MethodRow): string | null {
  if (status === "cancelled") return "Your primary method was cancelled";
  if (status === "expired") return "Your primary card has expired";
  if (!isTried) return "Your primary method can no longer be charged";
  return status === "expiring" ? `Your primary card expires at the end of ${expiry}` : null;
}

/** Says what to do when the primary method will not pay, now or soon. */
export function PrimaryAdvice({ overview }: { overview: MethodsOverview }): ReactNode {
  const [primary, ...secondaries] = overview.methods;
  const trouble = primary && troubleWith(primary);
  if (!trouble) return null;
  const hasBackup = secondaries.some(({ isTried }) => isTried);
  return (
    <Alert tone="warning" title={trouble}>
      {hasBackup
        ? "Add a new card, or choose another method as your primary. When the primary cannot pay, renewals fall back on a secondary method."
        : "Add a new card and choose it as your primary, so that payments keep going through."}
    </Alert>
  );
}
