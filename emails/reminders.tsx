import { formatDate, formatInstant } from "../server/domain/calendar";
import { formatMoney } from "../server/domain/money";
import { countOf, CYCLE_LABELS, formatExpiry } from "../server/domain/wording";
import { Charges, Detail, Details, Panel, Text } from "./blocks";
import type { Templates } from "./template";

export const reminderTemplates: Templates<"advance_notice" | "card_expiring" | "method_cancelled"> =
  {
    advance_notice: ({ renewsAt, cycle, quote, method }, { account, paths }) => ({
      subject: `${account} renews on ${formatDate(renewsAt)} for ${formatMoney(quote.total, quote.currency)}`,
      heading: `Your subscription renews on ${formatDate(renewsAt)}`,
      body: (
        <>
          <Text>
            {formatMoney(quote.total, quote.currency)} will be due on {formatInstant(renewsAt)}.
            {method && ` We will charge ${method}, so there is nothing you need to do.`}
            {!method &&
              quote.total > 0 &&
              " No payment method is on file, so please add one before then."}
          </Text>
          <Details>
            <Detail label="Billing cycle" value={CYCLE_LABELS[cycle]} />
            <Charges of={quote} />
          </Details>
          <Panel>
            <strong>To cancel,</strong> an administrator can choose “Cancel subscription” in Billing
            before that time. The seats you have paid for keep working until then.
          </Panel>
        </>
      ),
      action: { label: "Manage subscription", href: paths().billing },
    }),

    card_expiring: ({ method, expMonth, expYear, daysLeft, renewsAt }, { account, paths }) => ({
      subject: `The card for ${account} expires in ${countOf(daysLeft, "day")}`,
      heading: `Your card expires in ${countOf(daysLeft, "day")}`,
      body: (
        <>
          <Text>
            Update the card or add another payment method, so that your renewals go through.
          </Text>
          <Details>
            <Detail label="Card" value={method} />
            <Detail label="Valid through" value={formatExpiry(expMonth, expYear)} />
            <Detail label="Next billing date" value={formatInstant(renewsAt)} />
          </Details>
        </>
      ),
      action: { label: "Update payment method", href: paths().paymentMethods },
    }),

    method_cancelled: ({ method }, { account, paths }) => ({
      subject: `A payment method for ${account} was cancelled`,
      heading: "A payment method was cancelled",
      body: (
        <Text>
          {method} was cancelled at the payment provider, so we can no longer charge it. Check that
          the account has another way to pay before its next renewal.
        </Text>
      ),
      action: { label: "Review payment methods", href: paths().paymentMethods },
    }),
  };
