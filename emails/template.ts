import type { ReactNode } from "react";
import type { Invoice } from "../db/schema/invoices";
import type { Message, MessageKind } from "../server/domain/messages";
import { formatMoney } from "../server/domain/money";
import type { accountPaths } from "../server/domain/paths";

/** What one kind of email says. The layout is the same for all. */
export type Content = {
  subject: string;
  heading: string;
  body: ReactNode;
  /** The email's one link: a path of this installation, or a whole URL. */
  action: { label: string; href: string };
  /** Marks an email that asks the reader to act before something is lost. */
  urgent?: boolean;
};

/** `paths` and `invoice` throw if the email was queued without an account or an invoice. */
export type Context = {
  seller: string;
  account: string;
  paths: () => ReturnType<typeof accountPaths>;
  invoice: () => Invoice;
};

export type Templates<Kinds extends MessageKind = MessageKind> = {
  [Kind in Kinds]: (message: Extract<Message, { kind: Kind }>, context: Context) => Content;
};

/** "USD 36.00", without a credit note's minus sign. */
export function amountOf({ total, currency }: Invoice): string {
  return formatMoney(Math.abs(total ?? 0), currency ?? "");
}
