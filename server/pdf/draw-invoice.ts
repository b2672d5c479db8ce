import type { Invoice } from "../../db/schema/invoices";
import { documentName } from "../views/invoice-text";
import { drawHeading } from "./invoice-heading";
import { drawTables } from "./invoice-tables";
import { Paper } from "./paper";

export function drawInvoice(invoice: Invoice): Promise<Buffer> {
  const title = `${documentName(invoice)} ${invoice.number}`;
  // With a fixed creation date, the same invoice always gives the same bytes.
  const paper = new Paper({
    Title: title,
    Author: invoice.seller.name,
    Creator: "Perseat",
    CreationDate: invoice.issuedAt,
  });
  drawHeading(paper, invoice);
  drawTables(paper, invoice);
  return paper.finish(`${title} · All dates are in UTC`);
}
