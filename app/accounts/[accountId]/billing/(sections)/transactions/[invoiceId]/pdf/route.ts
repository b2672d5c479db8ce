import { idSchema } from "@/server/domain/text";
import { invoicePdfResponse } from "@/server/pdf/invoice-pdf";
import { readInvoice } from "@/server/views/invoice";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute<{ invoiceId: string }>(async ({ params, account }) =>
  invoicePdfResponse(await readInvoice(parseInput(idSchema, params.invoiceId), account.id)),
);
