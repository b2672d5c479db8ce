import { type ReactNode, useState } from "react";
import { removePaymentMethodAction } from "@/app/accounts/[accountId]/billing/(sections)/payment-methods/actions";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { BrandMark } from "@/components/payment/brand-mark";
import { Alert } from "@/components/ui/alert";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { MethodRow, MethodsOverview } from "@/server/views/payment-methods";

type RemoveMethodDialogProps = {
  method: MethodRow;
  overview: MethodsOverview;
  onClose: () => void;
};

function withoutAMethod({ renewsOn, overdue }: MethodsOverview): string {
  if (overdue) return `Every retry of the unpaid ${overdue} will fail until you add another.`;
  return renewsOn
    ? `The renewal on ${renewsOn} (UTC) will fail unless you add another before then.`
    : "You will need to enter another for your next payment.";
}

export function RemoveMethodDialog({
  method,
  overview,
  onClose,
}: RemoveMethodDialogProps): ReactNode {
  const others = overview.methods.filter(({ id }) => id !== method.id);
  const candidates = method.isPrimary ? others.filter(({ isUsable }) => isUsable) : [];
  const [chosenId, choose] = useState<string>();
  const successor =
    candidates.find(({ id }) => id === chosenId) ??
    candidates.find(({ isTried }) => isTried) ??
    candidates[0];
  const isLast = others.length === 0 || (method.isTried && !others.some(({ isTried }) => isTried));

  return (
    <ConfirmDialog
      title={`Remove ${method.label}?`}
      description={
        method.provider === "paypal"
          ? "This also cancels the Billing Agreement at PayPal. It is never charged again."
          : "The card is also removed at the payment provider. It is never charged again."
      }
      confirmLabel="Remove"
      destructive
      action={removePaymentMethodAction}
      input={{ methodId: method.id, successorId: successor?.id }}
      success={`${method.label} was removed.`}
      onClose={onClose}
    >
      {successor && (
        <RadioCards legend="Which method takes its place as primary?">
          {candidates.map(({ id, label, statusText, brand }) => (
            <RadioCard
              key={id}
              name="successor"
              label={label}
              description={statusText}
              icon={<BrandMark brand={brand} />}
              checked={id === successor.id}
              onChange={() => choose(id)}
            />
          ))}
        </RadioCards>
      )}
      {isLast && (
        <Alert
          tone="warning"
          title={`This is your last ${others.length > 0 ? "working " : ""}payment method`}
        >
          {withoutAMethod(overview)}
        </Alert>
      )}
    </ConfirmDialog>
  );
}
