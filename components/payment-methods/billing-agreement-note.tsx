import type { ReactNode } from "react";

const PAYPAL_HELP =
  "https://www.paypal.com/us/cshelp/article/what-is-an-automatic-payment-and-how-do-i-update-or-cancel-one-help240";

export function BillingAgreementNote(): ReactNode {
  return (
    <div className="bg-muted space-y-2 rounded-lg border p-4 text-pretty">
      <p>
        You log in to PayPal in a new window and approve a Billing Agreement. It lets us charge your
        PayPal account for renewals and purchases without asking you to log in each time.{" "}
        <a href={PAYPAL_HELP} target="_blank" rel="noreferrer" className="link underline">
          Learn more
        </a>
      </p>
      <p className="text-muted-foreground text-[0.8125rem]">
        PayPal needs a valid card on file, and draws on your balance first. Removing the method here
        ends the agreement.
      </p>
    </div>
  );
}
