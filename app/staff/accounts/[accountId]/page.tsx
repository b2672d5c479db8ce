import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { AccountStatusBadge } from "@/components/shell/account-status-badge";
import { DetailsCard, MethodsCard } from "@/components/staff/account/details-card";
import { ListPreview } from "@/components/staff/account/list-preview";
import { ACCOUNT_LISTS } from "@/components/staff/account/lists";
import { AccountNotices } from "@/components/staff/account/notices";
import { SubscriptionCard } from "@/components/staff/account/subscription-card";
import { GrantCreditsButton } from "@/components/staff/dialogs/grant-credits";
import { ReplaceAdministratorButton } from "@/components/staff/dialogs/replace-administrator";
import { SetPricesButton } from "@/components/staff/dialogs/set-prices";
import { PageHeader } from "@/components/ui/page-header";
import { pricingOf } from "@/server/accounts/pricing";
import { staffPaths } from "@/server/domain/paths";
import { catalog } from "@/server/platform/catalog";
import { listAdministrators, readAccountForStaff } from "@/server/reports/account-records";
import { orNotFound, requireStaff } from "@/server/web/pages";

export const metadata = { title: "Account" };

export default async function AccountPage({
  params,
}: StaffPageProps<{ accountId: string }>): Promise<ReactNode> {
  await requireStaff();
  const { accountId } = await params;
  const state = await orNotFound(readAccountForStaff(accountId));
  const { name, status, deletedAt, negotiatedPrices } = state.account;
  return (
    <>
      <PageHeader
        title={<bdi className="wrap-anywhere">{name}</bdi>}
        beside={<AccountStatusBadge status={status} />}
        back={{ href: staffPaths.accounts, label: "Back to Accounts" }}
      >
        {!deletedAt && (
          <>
            <GrantCreditsButton accountId={accountId} />
            <SetPricesButton
              accountId={accountId}
              currency={pricingOf(state).currency}
              products={catalog().products}
              negotiated={negotiatedPrices}
            />
            <ReplaceAdministratorButton
              accountId={accountId}
              administrators={await listAdministrators(accountId)}
            />
          </>
        )}
      </PageHeader>
      <div className="space-y-5">
        <AccountNotices state={state} />
        <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
          <SubscriptionCard state={state} />
          <div className="grid grid-cols-1 grid-rows-[1fr_auto] gap-5">
            <DetailsCard state={state} />
            <MethodsCard state={state} />
          </div>
        </div>
        {[...ACCOUNT_LISTS].map(([key, list]) => (
          <ListPreview key={key} accountId={accountId} name={key} list={list} />
        ))}
      </div>
    </>
  );
}
