import type { ReactNode } from "react";
import { EndedPayment } from "@/components/checkout/ended-payment";
import { OpenPayment } from "@/components/checkout/open-payment";
import { OrderSummary } from "@/components/checkout/order-summary";
import { PaidPayment } from "@/components/checkout/paid-payment";
import { readAccount } from "@/server/billing/with-account";
import { isOpen } from "@/server/payments/attempts";
import { readInvoice } from "@/server/views/invoice";
import { readPaymentOutcome } from "@/server/views/payment-outcome";
import { type AccountPageProps, orNotFound, requireAdministrator } from "@/server/web/pages";
import { paymentConfig } from "@/server/web/payment-config";

export const metadata = { title: "Payment" };

export default async function PaymentPage({
  params,
}: AccountPageProps<{ paymentId: string }>): Promise<ReactNode> {
  const { accountId, paymentId } = await params;
  await requireAdministrator(accountId);
  const payment = await orNotFound(readPaymentOutcome(paymentId, accountId));
  const { status, order, invoiceId } = payment;

  return (
    <div className="mx-auto grid max-w-lg grid-cols-1 gap-5 sm:pt-4">
      {status === "succeeded" && (
        <PaidPayment
          payment={payment}
          state={await readAccount(accountId)}
          invoice={invoiceId ? await readInvoice(invoiceId, accountId) : null}
        />
      )}
      {(status === "failed" || status === "canceled") && <EndedPayment payment={payment} />}
      {isOpen(payment) && (
        <>
          <OpenPayment payment={payment} card={paymentConfig().card} />
          {order.kind !== "invoice" && (
            <OrderSummary quote={order.quote} addsSeats={order.kind === "seats"} />
          )}
        </>
      )}
    </div>
  );
}
