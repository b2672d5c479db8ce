import type { ReactNode } from "react";
import { BusinessCard } from "@/components/transactions/business-card";
import { History } from "@/components/transactions/history";
import { InvoiceOptions } from "@/components/transactions/invoice-options";
import { NextPaymentCard } from "@/components/transactions/next-payment-card";
import { RefundOffer } from "@/components/transactions/refund-offer";
import { PageHeader } from "@/components/ui/page-header";
import { readAccount } from "@/server/billing/with-account";
import { readTaxStatus } from "@/server/views/certificates";
import { listTransactions, transactionSearchSchema } from "@/server/views/transactions";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Transactions" };

export default async function TransactionsPage({
  params,
  searchParams,
}: AccountPageProps): Promise<ReactNode> {
  const { accountId } = await params;
  await requireAdministrator(accountId);
  const search = transactionSearchSchema.parse(await searchParams);
  const state = await readAccount(accountId);
  const [page, tax] = await Promise.all([
    listTransactions(accountId, search),
    readTaxStatus(state),
  ]);

  return (
    <>
      <PageHeader
        title="Transactions"
        description="What you have paid, what comes next, and who is named on your invoices."
        beside={<InvoiceOptions buyerDetails={state.account.buyerDetails} />}
      />
      <div className="space-y-5">
        <div className="grid grid-cols-1 gap-5 lg:grid-cols-2">
          <BusinessCard account={state.account} tax={tax} />
          <NextPaymentCard state={state} />
        </div>
        <RefundOffer accountId={accountId} />
        <History accountId={accountId} search={search} page={page} />
      </div>
    </>
  );
}
