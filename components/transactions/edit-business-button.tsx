"use client";

import type { ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import type { BusinessProps } from "./business-dialog";

const BusinessDialog = lazyOverlay(() => import("./business-dialog"));

export function EditBusinessButton(props: BusinessProps): ReactNode {
  return (
    <DialogButton
      variant="outline"
      size="sm"
      className="-my-1"
      dialog={(close) => <BusinessDialog {...props} onClose={close} />}
    >
      Edit
    </DialogButton>
  );
}
