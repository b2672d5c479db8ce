import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { OpenPaymentNotice } from "@/components/checkout/payment-notices";
import { PaymentStep } from "@/components/checkout/payment-step";
import { readSeatOrder, seatOrderQuery } from "@/components/checkout/seat-order";
import { SeatSelection } from "@/components/checkout/seat-selection";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { offeredProducts, pricingOf } from "@/server/accounts/pricing";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { CYCLE_LABELS, CYCLE_UNITS } from "@/server/domain/wording";
import {
  previewPurchase,
  purchaseSubscriptionSchema,
} from "@/server/operations/subscription/purchase-subscription";
import { presentPayment } from "@/server/views/payment";
import { unlessRefused } from "@/server/web/checkout-pages";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";
import { parseInput } from "@/server/web/parse-input";
import { paymentStepProps } from "../payment-step-props";
import { purchaseSubscriptionAction } from "./actions";

export { stepMetadata as generateMetadata } from "../step-metadata";

export default async function CheckoutPage({
  params,
  searchParams,
}: AccountPageProps): Promise<ReactNode> {
  const [{ accountId }, search] = await Promise.all([params, searchParams]);
  const { user } = await requireAdministrator(accountId);
  const paths = accountPaths(accountId);
  const state = await readAccount(accountId);
  if (state.subscription) redirect(paths.seats);

  const products = offeredProducts(state);
  const order = readSeatOrder(search, products);
  const query = seatOrderQuery(order);
  const quote = await unlessRefused(() =>
    previewPurchase(accountId, parseInput(purchaseSubscriptionSchema, order)),
  );

  if (search.step === "payment" && quote)
    return (
      <>
        <PageHeader
          title="Secure payment"
          back={{ href: `${paths.checkout}?${query}`, label: "Back to your order" }}
        />
        <PaymentStep
          {...await paymentStepProps(state, user)}
          action={purchaseSubscriptionAction}
          order={order}
          quoteUrl={`${paths.checkout}/quote?${query}`}
          firstQuote={quote}
          asksBusiness
          badge={<Badge tone="primary">{CYCLE_LABELS[order.cycle]}</Badge>}
          terms={`Your subscription renews every ${CYCLE_UNITS[order.cycle]} with this method until you cancel it.`}
        />
      </>
    );

  return (
    <>
      <PageHeader title="Secure checkout" back={{ href: paths.seats, label: "Back to Seats" }} />
      {state.openPayment && (
        <OpenPaymentNotice payment={presentPayment(state.openPayment)} className="mb-6" />
      )}
      <SeatSelection
        products={products}
        currency={pricingOf(state).currency}
        first={{ query, quote }}
        hasBusiness={state.account.business !== null}
      />
    </>
  );
}
