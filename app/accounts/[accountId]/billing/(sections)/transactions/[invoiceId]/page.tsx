import type { ReactNode } from "react";
import { InvoiceView } from "@/components/transactions/invoice-view";
import { ButtonLink } from "@/components/ui/button-link";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { readInvoice } from "@/server/views/invoice";
import { type AccountPageProps, orNotFound, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Invoice" };

export default async function InvoicePage({
  params,
}: AccountPageProps<{ invoiceId: string }>): Promise<ReactNode> {
  const { accountId, invoiceId } = await params;
  await requireAdministrator(accountId);
  const { collection } = await readAccount(accountId);
  const invoice = await orNotFound(readInvoice(invoiceId, accountId));
  const paths = accountPaths(accountId);

  return (
    <InvoiceView
      invoice={invoice}
      paths={paths}
      back={{ href: paths.transactions, label: "Back to Transactions" }}
    >
      {collection?.invoiceId === invoice.id && collection.failedAt && (
        <ButtonLink href={paths.resumePayment}>Resume payment</ButtonLink>
      )}
    </InvoiceView>
  );
}
