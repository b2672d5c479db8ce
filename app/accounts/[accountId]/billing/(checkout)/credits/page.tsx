import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { creditsQuery, readCredits } from "@/components/checkout/credit-order";
import { CreditSelection } from "@/components/checkout/credit-selection";
import { OpenPaymentNotice } from "@/components/checkout/payment-notices";
import { PaymentStep } from "@/components/checkout/payment-step";
import { SuspendedNotice } from "@/components/checkout/suspended-notice";
import { PageHeader } from "@/components/ui/page-header";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { buyCreditsSchema, previewCredits } from "@/server/operations/credits/buy-credits";
import {
  lastCreditsPayment,
  NO_EARLIER_PAYMENT,
} from "@/server/operations/credits/buy-credits-once";
import { catalog } from "@/server/platform/catalog";
import { presentPayment } from "@/server/views/payment";
import { unlessRefused } from "@/server/web/checkout-pages";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";
import { parseInput } from "@/server/web/parse-input";
import { paymentStepProps } from "../payment-step-props";
import { buyCreditsAction } from "./actions";

export { stepMetadata as generateMetadata } from "../step-metadata";

export default async function CreditsPage({
  params,
  searchParams,
}: AccountPageProps): Promise<ReactNode> {
  const [{ accountId }, search] = await Promise.all([params, searchParams]);
  const { user } = await requireAdministrator(accountId);
  const paths = accountPaths(accountId);
  const state = await readAccount(accountId);
  const { account, openPayment } = state;
  const { sms, currency } = catalog();
  const credits = readCredits(search.credits, sms);
  const query = creditsQuery(credits);
  const orderUrl = `${paths.credits}?${query}`;
  const quote = await unlessRefused(() =>
    previewCredits(accountId, parseInput(buyCreditsSchema, { credits })),
  );

  if (search.step === "payment" && quote) {
    // The address names the buyer's last purchase, so that it can never be used for a second one.
    const after = await lastCreditsPayment(accountId, user.id);
    if (!search.after) redirect(`${orderUrl}&step=payment&after=${after}`);
    if (search.after !== after && after !== NO_EARLIER_PAYMENT) redirect(paths.payment(after));
    return (
      <>
        <PageHeader title="Secure payment" back={{ href: orderUrl, label: "Back to your order" }} />
        <PaymentStep
          {...await paymentStepProps(state, user)}
          action={buyCreditsAction}
          order={{ credits, after }}
          quoteUrl={`${paths.credits}/quote?${query}`}
          firstQuote={quote}
          asksBusiness={account.business === null}
          terms="You pay once, and the credits can be used right away."
        />
      </>
    );
  }

  return (
    <>
      <PageHeader title="Secure checkout" back={{ href: paths.seats, label: "Back to Seats" }} />
      {openPayment && <OpenPaymentNotice payment={presentPayment(openPayment)} className="mb-6" />}
      {account.status === "suspended" ? (
        <SuspendedNotice accountId={accountId} />
      ) : (
        <CreditSelection
          sms={sms}
          currency={currency}
          balance={account.smsCredits}
          first={{ query, quote }}
          hasBusiness={account.business !== null}
        />
      )}
    </>
  );
}
