import type { ReactNode } from "react";
import { AddMethodButton } from "@/components/payment-methods/add-method-button";
import { acceptedMethods, MethodsHelp } from "@/components/payment-methods/methods-help";
import { MethodsTable } from "@/components/payment-methods/methods-table";
import { PrimaryAdvice } from "@/components/payment-methods/primary-advice";
import { PageHeader } from "@/components/ui/page-header";
import { readAccount } from "@/server/billing/with-account";
import { methodsOverview } from "@/server/views/payment-methods";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";
import { paymentOptions } from "@/server/web/payment-options";

export const metadata = { title: "Payment methods" };

export default async function PaymentMethodsPage({ params }: AccountPageProps): Promise<ReactNode> {
  const { account, user } = await requireAdministrator((await params).accountId);
  const state = await readAccount(account.id);
  const overview = methodsOverview(state);
  const options = paymentOptions(state, user);

  return (
    <>
      <PageHeader title="Payment methods" description={acceptedMethods(options.config)}>
        <AddMethodButton overview={overview} options={options} />
      </PageHeader>
      <div className="grid grid-cols-1 gap-6">
        <PrimaryAdvice overview={overview} />
        <MethodsTable overview={overview} />
        <MethodsHelp offersPayPal={options.config.paypal !== null} />
      </div>
    </>
  );
}
