import { Check, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { ButtonLink } from "@/components/ui/button-link";
import type { Invoice } from "@/db/schema/invoices";
import type { AccountState } from "@/server/accounts/state";
import { formatDate } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import type { Order } from "@/server/domain/types";
import { countOf } from "@/server/domain/wording";
import { nextPayment } from "@/server/views/next-payment";
import type { PaymentOutcome } from "@/server/views/payment-outcome";
import { OrderSummary } from "./order-summary";
import { PaymentHeadline } from "./payment-headline";

type PaidPaymentProps = { payment: PaymentOutcome; state: AccountState; invoice: Invoice | null };

function describeResult(order: Order): string {
  if (order.kind === "invoice") return "The invoice is paid.";
  if (order.kind === "credits")
    return `We added ${countOf(order.credits, "SMS credit")} to your balance.`;
  return "Your seats are ready to assign.";
}

export function PaidPayment({ payment, state, invoice }: PaidPaymentProps): ReactNode {
  const { accountId, order } = payment;
  const paths = accountPaths(accountId);
  const boughtSeats = order.kind === "subscription" || order.kind === "seats";
  const next = order.kind !== "credits" && nextPayment(state);
  return (
    <>
      <PaymentHeadline
        tone="success"
        icon={<Check />}
        title={order.kind === "invoice" ? "Payment received" : "Order confirmed"}
        actions={
          <ButtonLink size="lg" href={paths.seats}>
            {boughtSeats ? "Assign seats" : "Back to Billing"}
          </ButtonLink>
        }
      >
        Thank you. {describeResult(order)}
        {next && (
          <span className="block">The next payment is on {formatDate(next.date)} (UTC).</span>
        )}
      </PaymentHeadline>
      {invoice && <Receipt invoice={invoice} payment={payment} />}
      {state.methods.length === 1 && state.subscription && (
        <Alert
          title="Add a secondary payment method"
          action={
            <ButtonLink variant="outline" size="sm" href={`${paths.paymentMethods}?add=1`}>
              Add a method
            </ButtonLink>
          }
        >
          If the primary ever fails, the secondary pays the renewal and nobody loses access.
        </Alert>
      )}
    </>
  );
}

function Receipt({ invoice, payment }: { invoice: Invoice; payment: PaymentOutcome }): ReactNode {
  const { method, currency, amount: total } = payment;
  const paths = accountPaths(invoice.accountId);
  return (
    <OrderSummary
      title={`Invoice ${invoice.number}`}
      quote={{ ...invoice, currency, subtotal: total - invoice.tax, total }}
      totalLabel="Paid"
      addsSeats={payment.order.kind === "seats"}
    >
      {method && (
        <p className="text-muted-foreground -mt-3 text-right text-[0.8125rem]">with {method}</p>
      )}
      <div className="flex flex-wrap gap-2 *:flex-1">
        <ButtonLink variant="outline" href={paths.invoice(invoice.id)}>
          View invoice
        </ButtonLink>
        <Button asChild variant="outline">
          <a href={paths.invoicePdf(invoice.id)} download>
            <Download aria-hidden />
            Download PDF
          </a>
        </Button>
      </div>
    </OrderSummary>
  );
}
