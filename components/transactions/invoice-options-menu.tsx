"use client";

import { FileText } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuDots,
  DropdownMenuItem,
} from "@/components/ui/dropdown-menu";

const BuyerDetailsDialog = dynamic(() => import("./buyer-details-dialog"), { ssr: false });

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
      {editing && <BuyerDetailsDialog saved={buyerDetails} onClose={() => setEditing(false)} />}
    </>
  );
}
