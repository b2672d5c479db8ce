"use client";

import { Plus } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, Suspense, useState } from "react";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import { ScriptButton } from "@/components/forms/script-button";
import { useHydrated } from "@/components/forms/use-hydrated";
import type { MethodsOverview } from "@/server/views/payment-methods";
import type { PaymentOptions } from "@/server/web/payment-options";
import { FirstPurchaseDialog } from "./first-purchase-dialog";

const AddMethodDialog = lazyOverlay(() => import("./add-method-dialog"));

type AddMethodButtonProps = { overview: MethodsOverview; options: PaymentOptions };

/** A link to the page with `?add=1` opens the dialog too. */
export function AddMethodButton({ overview, options }: AddMethodButtonProps): ReactNode {
  const [isPressed, setPressed] = useState(false);
  const isLinked = useSearchParams().get("add") === "1";
  const pathname = usePathname();
  const isOpen = useHydrated() && (isPressed || isLinked);

  function close(): void {
    setPressed(false);
    if (isLinked) window.history.replaceState(null, "", pathname);
  }

  return (
    <>
      <ScriptButton aria-haspopup="dialog" onClick={() => setPressed(true)}>
        <Plus aria-hidden />
        Add payment method
      </ScriptButton>
      {isOpen &&
        (overview.hasPurchased ? (
          <Suspense>
            <AddMethodDialog overview={overview} options={options} onClose={close} />
          </Suspense>
        ) : (
          <FirstPurchaseDialog accountId={options.accountId} onClose={close} />
        ))}
    </>
  );
}
