import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { MethodRow } from "@/server/views/payment-methods";

export function MethodStatus({ method }: { method: MethodRow }): ReactNode {
  const { status, statusText, isUsable, isTried } = method;
  return (
    <span className="inline-flex flex-col gap-0.5 max-sm:items-end">
      {status === "active" ? (
        <span className="whitespace-nowrap tabular-nums">{statusText}</span>
      ) : (
        <Badge tone={status === "expiring" ? "warning" : "danger"}>{statusText}</Badge>
      )}
      {isUsable && !isTried && (
        <span className="text-destructive text-xs">Declined for good, so not tried again</span>
      )}
    </span>
  );
}
