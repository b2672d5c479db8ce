import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tones";
import type { Invoice } from "@/db/schema/invoices";
import type { InvoiceStatus } from "@/server/domain/types";
import { INVOICE_STATUS_LABELS } from "@/server/domain/wording";
import { shownStatus } from "@/server/views/invoice-text";

const TONES: Record<InvoiceStatus, Tone> = {
  open: "warning",
  paid: "success",
  void: "neutral",
  refunded: "info",
};

export function InvoiceStatusBadge({
  invoice,
}: {
  invoice: Pick<Invoice, "type" | "status">;
}): ReactNode {
  const status = shownStatus(invoice);
  return <Badge tone={TONES[status]}>{INVOICE_STATUS_LABELS[status]}</Badge>;
}
