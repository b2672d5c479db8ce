import type { Invoice } from "../../db/schema/invoices";
import {
  buyerParty,
  documentName,
  headline,
  invoiceFacts,
  type Party,
  sellerParty,
} from "../views/invoice-text";
import { sellerLogo } from "./logo";
import { type Block, block, type Box, CONTENT_WIDTH, FULL_WIDTH, type Paper } from "./paper";
import { BODY, HEADLINE, MUTED, STRONG, TITLE } from "./styles";

const HALF = CONTENT_WIDTH / 2;
const LEFT: Box = { x: 0, width: HALF - 24 };
const RIGHT: Box = { x: HALF, width: HALF };
const LABEL: Box = { x: 0, width: 92 };
const VALUE: Box = { x: 96, width: CONTENT_WIDTH - 96 };

function drawTitle(paper: Paper, invoice: Invoice): void {
  const logo = sellerLogo();
  if (logo) paper.logo(logo, 140, 36);
  const seller = block({ ...RIGHT, align: "right" }, [logo ? null : invoice.seller.name, HEADLINE]);
  paper.row(block(LEFT, [documentName(invoice), TITLE]), seller);
}

function partyBlock(box: Box, role: string, { name, details }: Party): Block {
  return block(box, [role, MUTED], [name, STRONG], [details, BODY]);
}

/** Everything above the lines. */
export function drawHeading(paper: Paper, invoice: Invoice): void {
  drawTitle(paper, invoice);
  paper.space(14);
  for (const [label, value] of invoiceFacts(invoice)) {
    paper.row(block(LABEL, [label, MUTED]), block(VALUE, [value, BODY]));
  }
  paper.space(22);
  paper.row(
    partyBlock(LEFT, "From", sellerParty(invoice.seller)),
    partyBlock(RIGHT, "Bill to", buyerParty(invoice.buyer)),
  );
  paper.space(24);
  paper.keepTogether(120);
  paper.row(block(FULL_WIDTH, [headline(invoice), HEADLINE]));
  paper.space(14);
}
