"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ScriptButton } from "@/components/forms/script-button";
import type { MethodsOverview } from "@/server/views/payment-methods";
import type { PaymentOptions } from "@/server/web/payment-options";
import { FirstPurchaseDialog } from "./first-purchase-dialog";

const AddMethodDialog = dynamic(() => import("./add-method-dialog"), { ssr: false });

type AddMethodButtonProps = { overview: MethodsOverview; options: PaymentOptions };

/** A link to the page with `?add=1` opens the dialog too. */
export function AddMethodButton({ overview, options }: AddMethodButtonProps): ReactNode {
  const [isPressed, setPressed] = useState(false);
  const isLinked = useSearchParams().get("add") === "1";
  const pathname = usePathname();
  const isOpen = isPressed || isLinked;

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
          <AddMethodDialog overview={overview} options={options} onClose={close} />
        ) : (
          <FirstPurchaseDialog accountId={options.accountId} onClose={close} />
        ))}
    </>
  );
}
