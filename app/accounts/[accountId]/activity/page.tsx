import { History } from "lucide-react";
import type { ReactNode } from "react";
import { ActivityList } from "@/components/activity/activity-list";
import { AccountSections } from "@/components/settings/account-sections";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { listActivity } from "@/server/views/activity-log";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Activity" };

export default async function ActivityPage(props: AccountPageProps): Promise<ReactNode> {
  const { account } = await requireAdministrator((await props.params).accountId);
  const searchParams = await props.searchParams;
  // Catches up on what has come due, which belongs in the list.
  await readAccount(account.id);
  const { rows, nextCursor } = await listActivity(account.id, searchParams.cursor);

  return (
    <AccountSections accountId={account.id}>
      <PageHeader title="Activity" description="Who changed what in this account, newest first." />
      <Card aria-label="Activity" className="overflow-hidden">
        {rows.length === 0 ? (
          <EmptyState
            icon={History}
            title="No activity"
            description="Purchases, payments and changes to seats and users are listed here."
          />
        ) : (
          <ActivityList entries={rows} invoiceHref={accountPaths(account.id).invoice} />
        )}
        <Pagination searchParams={searchParams} nextCursor={nextCursor} />
      </Card>
    </AccountSections>
  );
}
