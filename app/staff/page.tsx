import { Building2, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { AccountStatusBadge } from "@/components/shell/account-status-badge";
import { AccountSearchForm } from "@/components/staff/account/search-form";
import { type DataColumn, DataTable, Noted } from "@/components/staff/data-table";
import { AccountLink } from "@/components/staff/links";
import { ButtonLink } from "@/components/ui/button-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import {
  accountSearchSchema,
  type FoundAccount,
  searchAccounts,
} from "@/server/reports/search-accounts";
import { requireStaff } from "@/server/web/pages";
import type { StaffPageProps } from "./page-props";

export const metadata = { title: "Accounts" };

const COLUMNS: DataColumn<FoundAccount>[] = [
  {
    header: "Account",
    cell: (account) => (
      <Noted note={account.administrator}>
        <AccountLink account={account} />
      </Noted>
    ),
  },
  { header: "Status", tight: true, cell: ({ status }) => <AccountStatusBadge status={status} /> },
  {
    header: "MRR",
    numeric: true,
    cell: ({ mrr, currency }) => (currency ? formatMoney(mrr, currency) : "—"),
  },
  {
    header: "Period ends",
    tight: true,
    cell: ({ periodEnd }) => (periodEnd ? formatDate(periodEnd) : "—"),
  },
  { header: "Created", tight: true, cell: ({ createdAt }) => formatDate(createdAt) },
];

function NoAccounts({ filtered }: { filtered: boolean }): ReactNode {
  return filtered ? (
    <EmptyState
      icon={SearchX}
      title="No account matches"
      description="Type how a word of its name or a user’s email begins, or a whole id or invoice number."
    >
      <ButtonLink href={staffPaths.accounts} variant="outline">
        Clear filters
      </ButtonLink>
    </EmptyState>
  ) : (
    <EmptyState
      icon={Building2}
      title="No accounts yet"
      description="They come from sign-ups, from your app through the API, or from an import."
    >
      <ButtonLink href={staffPaths.import}>Import subscribers</ButtonLink>
    </EmptyState>
  );
}

export default async function AccountsPage({ searchParams }: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const query = accountSearchSchema.parse(await searchParams);
  const { rows, nextCursor } = await searchAccounts(query);
  return (
    <>
      <PageHeader title="Accounts" description="Every customer, newest first." />
      <Card>
        <AccountSearchForm search={query.search} status={query.status} />
        {rows.length > 0 ? (
          <DataTable label="Accounts" rows={rows} keyOf={({ id }) => id} columns={COLUMNS} />
        ) : (
          <NoAccounts filtered={Boolean(query.search || query.status || query.cursor)} />
        )}
        <Pagination searchParams={await searchParams} nextCursor={nextCursor} />
      </Card>
    </>
  );
}
