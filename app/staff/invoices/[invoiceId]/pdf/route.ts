import { invoicePdfResponse } from "@/server/pdf/invoice-pdf";
import { readInvoice } from "@/server/views/invoice";
import { staffRoute } from "@/server/web/routes";

export const GET = staffRoute<{ invoiceId: string }>(async ({ params }) =>
  invoicePdfResponse(await readInvoice(params.invoiceId)),
);
