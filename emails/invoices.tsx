import type { ReactElement } from "react";
import type { Invoice } from "../db/schema/invoices";
import { formatDate, formatInstant } from "../server/domain/calendar";
import { feeTables } from "../server/domain/fee-tables";
import { formatMoney, sum } from "../server/domain/money";
import { countOf } from "../server/domain/wording";
import { Charges, Detail, Details, Failures, Text } from "./blocks";
import { amountOf, type Content, type Context, type Templates } from "./template";

type PaidProps = { invoice: Invoice; method: string | null; nextBillingAt: string | null };

function Paid({ invoice, method, nextBillingAt }: PaidProps): ReactElement {
  return (
    <>
      <Details>
        <Charges of={invoice} />
      </Details>
      <Details>
        <Detail label="Paid with" value={method} />
        <Detail label="Next billing date" value={nextBillingAt && formatInstant(nextBillingAt)} />
      </Details>
    </>
  );
}

function view({ paths, invoice }: Context, label = "View invoice"): Content["action"] {
  return { label, href: paths().invoice(invoice().id) };
}

function settled(invoice: Invoice): string {
  return invoice.total === 0
    ? `Nothing was due on invoice ${invoice.number}, which is attached.`
    : `We received your payment of ${amountOf(invoice)}. Invoice ${invoice.number} is attached.`;
}

export const invoiceTemplates: Templates<
  | "order_confirmation"
  | "payment_receipt"
  | "invoice_issued"
  | "fee_invoice"
  | "credit_note"
  | "refund_failed"
> = {
  order_confirmation: ({ method, nextBillingAt }, context) => ({
    subject: `Order confirmation for ${context.account} (${context.invoice().number})`,
    heading: "Order confirmation",
    body: (
      <>
        <Text>Thank you for your order. {settled(context.invoice())}</Text>
        <Paid invoice={context.invoice()} method={method} nextBillingAt={nextBillingAt} />
      </>
    ),
    action: view(context),
  }),

  payment_receipt: ({ method, passedOver, nextBillingAt }, context) => ({
    subject: `Payment receipt for ${context.account} (${context.invoice().number})`,
    heading: `Receipt for ${amountOf(context.invoice())}`,
    body: (
      <>
        <Text>{settled(context.invoice())}</Text>
        {passedOver.length > 0 && (
          <>
            <Text>
              We charged your secondary method, {method}, because we could not charge the following.
              Your primary method has not changed.
            </Text>
            <Failures failures={passedOver} />
          </>
        )}
        <Paid invoice={context.invoice()} method={method} nextBillingAt={nextBillingAt} />
      </>
    ),
    action: view(context),
  }),

  invoice_issued: (_message, context) => {
    const invoice = context.invoice();
    return {
      subject: `New invoice for ${context.account} (${invoice.number})`,
      heading: `Invoice for ${amountOf(invoice)}`,
      body: (
        <>
          <Text>
            Invoice {invoice.number} was issued on {formatDate(invoice.issuedAt)} (UTC) and is
            attached.
          </Text>
          <Details>
            <Charges of={invoice} />
          </Details>
        </>
      ),
      action: view(context),
    };
  },

  fee_invoice: (_message, context) => ({
    subject: `Transaction fee invoice for ${context.account} (${context.invoice().number})`,
    heading: "Your transaction fee invoice",
    body: (
      <>
        <Text>
          Invoice {context.invoice().number} is attached. It lists the fees that were taken as you
          collected payments, so there is nothing to pay.
        </Text>
        <Details>
          {feeTables(context.invoice().lines).map(({ currency, lines, total }) => (
            <Detail
              key={currency}
              label={`Fees in ${currency}`}
              note={countOf(sum(lines.map((line) => line.quantity)), "transaction")}
              value={formatMoney(total, currency)}
            />
          ))}
        </Details>
      </>
    ),
    action: view(context),
  }),

  credit_note: ({ method, refundedInvoiceNumber }, context) => ({
    subject: `Refund and credit note for ${context.account} (${context.invoice().number})`,
    heading: `We refunded ${amountOf(context.invoice())}`,
    body: (
      <>
        <Text>
          Credit note {context.invoice().number} is attached. The money can take several business
          days to show on your statement.
        </Text>
        <Details>
          <Charges of={context.invoice()} />
          <Detail label="Refunded invoice" value={refundedInvoiceNumber} />
          <Detail label="Refunded to" value={method} />
        </Details>
      </>
    ),
    action: view(context, "View credit note"),
  }),

  refund_failed: ({ method, refundedInvoiceNumber, amount, currency }, { account, paths }) => ({
    subject: `A refund for ${account} did not go through`,
    heading: "Your refund did not go through",
    urgent: true,
    body: (
      <Text>
        The refund of {formatMoney(Math.abs(amount), currency)} for invoice {refundedInvoiceNumber}{" "}
        could not be returned to {method ?? "the method that paid"}. Reply to this email to arrange
        another way to receive it.
      </Text>
    ),
    action: { label: "View transactions", href: paths().transactions },
  }),
};
