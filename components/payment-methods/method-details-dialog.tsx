import type { ReactNode } from "react";
import { BrandMark } from "@/components/payment/brand-mark";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import type { MethodRow } from "@/server/views/payment-methods";
import { MethodStatus } from "./method-status";

function roleInRenewals({ isPrimary, isTried }: MethodRow): string {
  if (!isTried) return `${isPrimary ? "Primary" : "Secondary"}, but passed over`;
  return isPrimary ? "Primary, charged first" : "Secondary, charged if the primary fails";
}

type MethodDetailsDialogProps = { method: MethodRow; onClose: () => void };

export function MethodDetailsDialog({ method, onClose }: MethodDetailsDialogProps): ReactNode {
  const facts: Record<string, ReactNode> = {
    Status: <MethodStatus method={method} />,
    "Expiry date": !method.isUsable && method.expiry,
    [method.provider === "paypal" ? "PayPal account" : "Cardholder"]: method.owner,
    Country: method.country,
    "ZIP/postal code": method.postalCode,
    Renewals: roleInRenewals(method),
    Added: `${method.addedOn} (UTC)`,
  };

  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title={
          <span className="flex items-center gap-3">
            <BrandMark brand={method.brand} />
            {method.label}
          </span>
        }
      >
        <dl className="divide-y border-y">
          {Object.entries(facts)
            .filter(([, value]) => value)
            .map(([name, value]) => (
              <div key={name} className="flex justify-between gap-6 py-2.5">
                <dt className="text-muted-foreground shrink-0">{name}</dt>
                <dd className="min-w-0 text-right wrap-anywhere">{value}</dd>
              </div>
            ))}
        </dl>
        <DialogFooter cancelLabel="Close" />
      </DialogContent>
    </Dialog>
  );
}
