import type { Invoice } from "../../db/schema/invoices";

export function invoiceFilename(invoice: Pick<Invoice, "number">): string {
  return `${invoice.number}.pdf`;
}

/** Draws an invoice or a credit note from its snapshot. pdfkit and the fonts load on first use. */
export async function renderInvoicePdf(invoice: Invoice): Promise<Buffer> {
  const { drawInvoice } = await import("./draw-invoice");
  return drawInvoice(invoice);
}

export async function invoicePdfResponse(invoice: Invoice): Promise<Response> {
  return new Response(new Uint8Array(await renderInvoicePdf(invoice)), {
    headers: {
      "Content-Type": "application/pdf",
      "Content-Disposition": `attachment; filename="${invoiceFilename(invoice)}"`,
    },
  });
}
