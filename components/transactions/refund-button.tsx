"use client";

import type { ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import type { RefundPreview } from "@/server/operations/subscription/refund-renewal";

const RefundDialog = lazyOverlay(() => import("./refund-dialog"));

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
