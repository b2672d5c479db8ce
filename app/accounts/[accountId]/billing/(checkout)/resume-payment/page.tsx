import { CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { CheckoutColumns } from "@/components/checkout/checkout-columns";
import { OrderSummary } from "@/components/checkout/order-summary";
import { ResumePaymentForm } from "@/components/checkout/resume-payment-form";
import { ButtonLink } from "@/components/ui/button-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import type { AccountState } from "@/server/accounts/state";
import { readAccount } from "@/server/billing/with-account";
import { formatDate } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import { previewResumePayment } from "@/server/operations/subscription/resume-payment";
import { unlessRefused } from "@/server/web/checkout-pages";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";
import { paymentOptions } from "@/server/web/payment-options";

export const metadata = { title: "Resume payment" };

function whatFollows({ subscription }: AccountState): string {
  return subscription
    ? `Your billing date does not move: the next is ${formatDate(subscription.periodEnd)} (UTC).`
    : "This settles your last invoice. The subscription stays paused.";
}

export default async function ResumePaymentPage({
  params,
  searchParams,
}: AccountPageProps): Promise<ReactNode> {
  const [{ accountId }, { method }] = await Promise.all([params, searchParams]);
  const { user } = await requireAdministrator(accountId);
  const paths = accountPaths(accountId);
  const state = await readAccount(accountId);
  const { collection } = state;
  const quote = await unlessRefused(() => previewResumePayment(accountId));

  return (
    <>
      <PageHeader title="Resume payment" back={{ href: paths.billing, label: "Back to Billing" }} />
      {collection && quote ? (
        <CheckoutColumns
          summaryFirst
          summary={
            <OrderSummary title="Invoice summary" quote={quote}>
              <Link href={paths.invoice(collection.invoiceId)} className="link w-fit">
                View invoice
              </Link>
            </OrderSummary>
          }
        >
          <ResumePaymentForm
            options={paymentOptions(state, user)}
            due={quote}
            failures={collection.failedAt && collection.failures}
            preferredMethodId={typeof method === "string" ? method : undefined}
            terms={whatFollows(state)}
          />
        </CheckoutColumns>
      ) : (
        <Card>
          <EmptyState
            icon={CircleCheck}
            title="There is nothing to pay"
            description="This account has no unpaid invoice."
          >
            <ButtonLink variant="outline" href={paths.transactions}>
              View transactions
            </ButtonLink>
          </EmptyState>
        </Card>
      )}
    </>
  );
}
