"use client";

import { type ReactNode, Suspense, useState, useTransition } from "react";
import type { ButtonProps } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { ScriptButton } from "./script-button";

type DialogButtonProps = ButtonProps & { dialog: (close: () => void) => ReactNode };

/** Opens a dialog that starts afresh each time. The button is busy while the dialog's code loads. */
export function DialogButton({ dialog, ...button }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [loading, startLoading] = useTransition();
  return (
    <>
      <ScriptButton
        aria-haspopup="dialog"
        aria-busy={loading || undefined}
        onClick={() => startLoading(() => setOpen(true))}
        {...button}
        className={cn("aria-busy:animate-pulse", button.className)}
      />
      <Suspense>{open && dialog(() => setOpen(false))}</Suspense>
    </>
  );
}
