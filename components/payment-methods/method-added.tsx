import { type ReactNode, useEffect, useRef } from "react";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button-link";
import { DialogFooter } from "@/components/ui/dialog";
import { accountPaths } from "@/server/domain/paths";
import type { MethodsOverview } from "@/server/views/payment-methods";

type MethodAddedProps = { accountId: string; methodId: string; overview: MethodsOverview };

export function MethodAdded({ accountId, methodId, overview }: MethodAddedProps): ReactNode {
  const { methods, overdue } = overview;
  const label = methods.find(({ id }) => id === methodId)?.label ?? "The payment method";
  const confirmation = useRef<HTMLDivElement>(null);
  // The button that had the focus has gone with the form.
  useEffect(() => confirmation.current?.focus(), []);

  return (
    <>
      <Alert
        ref={confirmation}
        tabIndex={-1}
        tone="success"
        title={`${label} was added`}
        className="outline-none"
      >
        Nothing was charged.{" "}
        {overdue && `${overdue} is still unpaid, and you can pay it with this method now.`}
      </Alert>
      <DialogFooter cancelLabel="Close">
        {overdue && (
          <ButtonLink href={`${accountPaths(accountId).resumePayment}?method=${methodId}`}>
            Resume payment
          </ButtonLink>
        )}
      </DialogFooter>
    </>
  );
}
