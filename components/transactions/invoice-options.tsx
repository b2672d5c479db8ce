"use client";

import { Ellipsis } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import { ScriptButton } from "@/components/forms/script-button";

const LABEL = "More options";

const InvoiceOptionsMenu = lazyOverlay(() => import("./invoice-options-menu"));

/** The three dots. Until they are first pressed, a plain button stands in for the menu's script. */
export function InvoiceOptions({ buyerDetails }: { buyerDetails: string | null }): ReactNode {
  const [wanted, setWanted] = useState(false);
  const standIn = (
    <ScriptButton
      variant="ghost"
      size="icon-sm"
      aria-label={LABEL}
      aria-haspopup="menu"
      onClick={() => setWanted(true)}
    >
      <Ellipsis aria-hidden />
    </ScriptButton>
  );
  if (!wanted) return standIn;
  return (
    <Suspense fallback={standIn}>
      <InvoiceOptionsMenu
        label={LABEL}
        buyerDetails={buyerDetails}
        onClose={() => setWanted(false)}
      />
    </Suspense>
  );
}
