import { render, toPlainText } from "@react-email/render";
import type { Message, MessageKind } from "../server/domain/messages";
import type { Seller } from "../server/domain/types";
import { accessTemplates } from "./access";
import { certificateTemplates } from "./certificates";
import { creditTemplates } from "./credits";
import { invoiceTemplates } from "./invoices";
import { Layout } from "./layout";
import { reminderTemplates } from "./reminders";
import type { Content, Context, Templates } from "./template";
import { unpaidTemplates } from "./unpaid";

export type ComposedEmail = { subject: string; html: string; text: string };

type Frame = { seller: Seller; account: string | null; publicUrl: string };

const TEMPLATES: Templates = {
  ...invoiceTemplates,
  ...unpaidTemplates,
  ...reminderTemplates,
  ...creditTemplates,
  ...certificateTemplates,
  ...accessTemplates,
};

// In the text part, a row of details reads "Label (note): value", and the button "Label: URL".
const TEXT_SELECTORS = [
  { selector: "h1", options: { uppercase: false, leadingLineBreaks: 2 } },
  {
    selector: "tr.detail",
    format: "block",
    options: { leadingLineBreaks: 1, trailingLineBreaks: 1 },
  },
  { selector: ".label", format: "inlineSurround", options: { suffix: ":" } },
  { selector: ".note", format: "inlineSurround", options: { prefix: " (", suffix: ")" } },
  { selector: ".value", format: "inlineSurround", options: { prefix: " " } },
];

function contentOf<Kind extends MessageKind>(
  kind: Kind,
  message: Extract<Message, { kind: Kind }>,
  context: Context,
): Content {
  return TEMPLATES[kind](message, context);
}

export async function compose(
  message: Message,
  context: Context,
  frame: Frame,
): Promise<ComposedEmail> {
  const content = contentOf(message.kind, message, context);
  const { href } = content.action;
  const url = href.startsWith("/") ? frame.publicUrl + href : href;
  const html = await render(
    <Layout content={content} url={url} seller={frame.seller} account={frame.account} />,
  );
  return {
    subject: content.subject.replace(/\s+/g, " "),
    // React separates adjacent pieces of text with comments, which only a hydrating browser needs.
    html: html.replaceAll("<!-- -->", ""),
    text: toPlainText(html, { selectors: TEXT_SELECTORS }),
  };
}
