"use client";

import { Eye, Star, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { makeMethodPrimaryAction } from "@/app/accounts/[accountId]/billing/(sections)/payment-methods/actions";
import { useAction } from "@/components/forms/use-action";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuDots,
  DropdownMenuItem,
  DropdownMenuSeparator,
} from "@/components/ui/dropdown-menu";
import type { MethodRow, MethodsOverview } from "@/server/views/payment-methods";
import { MethodDetailsDialog } from "./method-details-dialog";
import { RemoveMethodDialog } from "./remove-method-dialog";

type MethodMenuProps = { method: MethodRow; overview: MethodsOverview };

function whyNotPrimary({ isPrimary, isUsable, status }: MethodRow): string | null {
  if (isPrimary) return "This is your primary";
  if (isUsable) return null;
  return status === "expired" ? "This card has expired" : "This method was cancelled";
}

export function MethodMenu({ method, overview }: MethodMenuProps): ReactNode {
  const [dialog, setDialog] = useState<"details" | "remove" | null>(null);
  const close = (): void => setDialog(null);
  const promoting = useAction(makeMethodPrimaryAction, {
    success: `${method.label} is now your primary method.`,
    toastFailure: true,
  });
  const obstacle = whyNotPrimary(method);

  return (
    <>
      <DropdownMenu>
        <DropdownMenuDots label={`Actions for ${method.label}`} />
        <DropdownMenuContent>
          <DropdownMenuItem
            aria-label="Make primary"
            aria-description={obstacle ?? undefined}
            disabled={obstacle !== null}
            onSelect={() => void promoting.run({ methodId: method.id })}
          >
            <Star aria-hidden />
            <span>
              <span className="block">Make primary</span>
              {obstacle && <span className="block text-xs">{obstacle}</span>}
            </span>
          </DropdownMenuItem>
          <DropdownMenuItem onSelect={() => setDialog("details")}>
            <Eye aria-hidden />
            View details
          </DropdownMenuItem>
          <DropdownMenuSeparator />
          <DropdownMenuItem variant="destructive" onSelect={() => setDialog("remove")}>
            <Trash2 aria-hidden />
            Remove
          </DropdownMenuItem>
        </DropdownMenuContent>
      </DropdownMenu>
      {dialog === "details" && <MethodDetailsDialog method={method} onClose={close} />}
      {dialog === "remove" && (
        <RemoveMethodDialog method={method} overview={overview} onClose={close} />
      )}
    </>
  );
}
