import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { MailboxTable } from "@/components/sandbox/mailbox-table";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { accountPaths } from "@/server/domain/paths";
import { listMailbox } from "@/server/sandbox/account-mailbox";
import { type AccountPageProps, orNotFound, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Mailbox" };

export default async function MailboxPage({
  params,
  searchParams,
}: AccountPageProps): Promise<ReactNode> {
  const { account } = await requireAdministrator((await params).accountId);
  const query = await searchParams;
  const { rows, nextCursor } = await orNotFound(listMailbox(account.id, query.cursor));
  const paths = accountPaths(account.id);

  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader
        title="Mailbox"
        description="Every email of this account, as its recipient gets it. Only the sandbox has this page."
        back={{ href: paths.seats, label: "Back to Billing" }}
      />
      <Card>
        {rows.length === 0 ? (
          <EmptyState
            icon={Inbox}
            title="No emails yet"
            description="Purchase seats or move the test clock, and the confirmations and notices arrive here."
          />
        ) : (
          <MailboxTable entries={rows} path={paths.mailbox} />
        )}
        <Pagination searchParams={query} nextCursor={nextCursor} />
      </Card>
    </div>
  );
}
