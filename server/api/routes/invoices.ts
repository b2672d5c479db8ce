import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { invoices } from "../../../db/schema/invoices";
import { readAccount } from "../../billing/with-account";
import { INVOICE_STATUSES } from "../../domain/types";
import { refundInvoice, refundInvoiceSchema } from "../../operations/invoices/refund-invoice";
import { invoicePdfResponse } from "../../pdf/invoice-pdf";
import { exportTransactions, exportTransactionsSchema } from "../../reports/export-transactions";
import { XLSX_CONTENT_TYPE } from "../../spreadsheets/xlsx-package";
import { readInvoice } from "../../views/invoice";
import { matchesFilter, transactionFilterSchema } from "../../views/transactions";
import { invoiceAnswer, presentInvoice } from "../answers/invoice";
import { mapPage, pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

async function accountOf({ invoiceId }: { invoiceId: string }): Promise<string> {
  return (await readInvoice(invoiceId)).accountId;
}

export const invoiceRoutes: Resource = {
  name: "Invoices",
  description: "Once issued, only the status, payment and refunds of an invoice can change.",
  routes: [
    route({
      id: "listInvoices",
      method: "GET",
      path: "/accounts/{accountId}/invoices",
      summary: "List invoices",
      description: "Credit notes are listed with them.",
      query: pageQuery.extend({
        ...transactionFilterSchema.shape,
        status: z.enum(INVOICE_STATUSES).optional(),
      }),
      answer: pageOf(invoiceAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        const filter = and(
          matchesFilter(accountId, query),
          query.status && eq(invoices.status, query.status),
        );
        return mapPage(await selectPage(invoices, filter, query, "issuedAt"), presentInvoice);
      },
    }),
    route({
      id: "exportInvoices",
      method: "GET",
      path: "/accounts/{accountId}/invoices/export",
      summary: "Export invoices",
      description: "Newest first. A fee invoice has a row for each of its currencies.",
      query: exportTransactionsSchema,
      answer: { contentTypes: ["text/csv", XLSX_CONTENT_TYPE] },
      handle: ({ params, query }) => exportTransactions(params.accountId, query),
    }),
    route({
      id: "getInvoice",
      method: "GET",
      path: "/invoices/{invoiceId}",
      summary: "Read an invoice",
      answer: invoiceAnswer,
      accountOf,
      handle: async ({ params }) => presentInvoice(await readInvoice(params.invoiceId)),
    }),
    route({
      id: "getInvoicePdf",
      method: "GET",
      path: "/invoices/{invoiceId}/pdf",
      summary: "Download the PDF",
      answer: { contentTypes: ["application/pdf"] },
      accountOf,
      handle: async ({ params }) => invoicePdfResponse(await readInvoice(params.invoiceId)),
    }),
    route({
      id: "refundInvoice",
      method: "POST",
      path: "/invoices/{invoiceId}/refunds",
      summary: "Refund an invoice",
      description:
        "The staff refund, in part or whole. It answers with the credit note, and leaves the subscription as it is.",
      body: refundInvoiceSchema.omit({ invoiceId: true }),
      example: { amount: 1200 },
      answer: invoiceAnswer,
      creates: true,
      accountOf,
      async handle({ params, body, caller }) {
        const { creditNoteId } = await refundInvoice({ ...body, ...params }, caller);
        return presentInvoice(await readInvoice(creditNoteId));
      },
    }),
  ],
};
