import type { ReactNode } from "react";
import { AccountSections } from "@/components/settings/account-sections";
import { DeleteAccountButton } from "@/components/settings/delete-account";
import { SettingForm } from "@/components/settings/setting-form";
import { Card, CardHeader } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { readAccount } from "@/server/billing/with-account";
import { formatMoney } from "@/server/domain/money";
import { catalog } from "@/server/platform/catalog";
import { lastCharge } from "@/server/views/last-charge";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Account settings" };

export default async function SettingsPage({ params }: AccountPageProps): Promise<ReactNode> {
  const access = await requireAdministrator((await params).accountId);
  const state = await readAccount(access.account.id);
  const { account } = state;
  const owed = await lastCharge(state);

  return (
    <AccountSections accountId={account.id}>
      <PageHeader title="Account settings" />
      <div className="grid max-w-3xl grid-cols-1 gap-5">
        <Card>
          <CardHeader
            title="Name"
            description="Your users see it in the top bar and in emails. Invoices already issued keep the old one."
          />
          <SettingForm
            setting="name"
            label="Account name"
            value={account.name}
            submitLabel="Rename account"
          />
        </Card>
        <Card>
          <CardHeader
            title="Collecting payments"
            description={`When your own customers pay you through PayPal, the money goes to this merchant, less a transaction fee of ${catalog().feePercent}% and PayPal's own fees.`}
          />
          <SettingForm
            setting="paypalMerchantId"
            label="PayPal merchant ID"
            hint="PayPal shows it under Business information. Leave it empty to collect no payments."
            value={account.paypalMerchantId}
            submitLabel="Save merchant ID"
          />
        </Card>
        <Card>
          <CardHeader
            title="Delete this account"
            description="Ends every user's access and all later billing. This cannot be undone."
            className="items-center pb-5 max-sm:*:basis-full"
          >
            <DeleteAccountButton
              name={account.name}
              owed={owed && formatMoney(owed.amount, owed.currency)}
              hasFees={account.feesDueAt !== null}
            />
          </CardHeader>
        </Card>
      </div>
    </AccountSections>
  );
}
