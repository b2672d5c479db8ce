import { invoicePdfResponse } from "@/server/pdf/invoice-pdf";
import { readInvoice } from "@/server/views/invoice";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute<{ invoiceId: string }>(async ({ params, account }) =>
  invoicePdfResponse(await readInvoice(params.invoiceId, account.id)),
);
