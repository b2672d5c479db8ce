"use client";

import { FileText } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuDots,
  DropdownMenuItem,
} from "@/components/ui/dropdown-menu";

const BuyerDetailsDialog = lazyOverlay(() => import("./buyer-details-dialog"));

type InvoiceOptionsMenuProps = { label: string; buyerDetails: string | null };

/** It starts open, as it is loaded by the press that asks for it. */
export default function InvoiceOptionsMenu({
  label,
  buyerDetails,
}: InvoiceOptionsMenuProps): ReactNode {
  const [editing, setEditing] = useState(false);
  return (
    <>
      <DropdownMenu defaultOpen>
        <DropdownMenuDots label={label} />
        <DropdownMenuContent align="start">
          <DropdownMenuItem onSelect={() => setEditing(true)}>
            <FileText aria-hidden />
            Buyer details on invoice
          </DropdownMenuItem>
        </DropdownMenuContent>
      </DropdownMenu>
      <Suspense>
        {editing && <BuyerDetailsDialog saved={buyerDetails} onClose={() => setEditing(false)} />}
      </Suspense>
    </>
  );
}
