"use client";

import type { ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import type { ButtonProps } from "@/components/ui/button";
import type { TopUpProps } from "./top-up-dialog";

const TopUpDialog = lazyOverlay(() => import("./top-up-dialog"));

export function TopUpButton({
  disabledReason,
  ...props
}: TopUpProps & Pick<ButtonProps, "disabledReason">): ReactNode {
  return (
    <DialogButton
      variant="link"
      disabledReason={disabledReason}
      dialog={(close) => <TopUpDialog {...props} onClose={close} />}
    >
      {props.setting ? "Edit top-up" : "Set up top-up"}
    </DialogButton>
  );
}
