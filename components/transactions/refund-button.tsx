"use client";

import { lazy, type ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import type { RefundPreview } from "@/server/operations/subscription/refund-renewal";

const RefundDialog = lazy(() => import("./refund-dialog"));

export function RefundButton({ offer }: { offer: RefundPreview }): ReactNode {
  return (
    <DialogButton
      variant="outline"
      size="sm"
      dialog={(close) => <RefundDialog offer={offer} onClose={close} />}
    >
      Request a refund
    </DialogButton>
  );
}
