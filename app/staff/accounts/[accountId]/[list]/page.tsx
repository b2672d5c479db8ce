import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { ACCOUNT_LISTS } from "@/components/staff/account/lists";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { staffPaths } from "@/server/domain/paths";
import { readAccountForStaff } from "@/server/reports/account-records";
import { orNotFound, requireStaff } from "@/server/web/pages";

export const metadata = { title: "Account history" };

const PAGE_SIZE = 25;

export default async function AccountListPage(
  props: StaffPageProps<{ accountId: string; list: string }>,
): Promise<ReactNode> {
  await requireStaff();
  const [params, searchParams] = await Promise.all([props.params, props.searchParams]);
  const list = ACCOUNT_LISTS.get(params.list) ?? notFound();
  const { account } = await orNotFound(readAccountForStaff(params.accountId));
  const { content, nextCursor } = await list.read(account.id, {
    cursor: searchParams.cursor,
    size: PAGE_SIZE,
  });
  return (
    <>
      <PageHeader
        title={list.title}
        back={{ href: staffPaths.account(account.id), label: `Back to ${account.name}` }}
      />
      <Card className="overflow-hidden">
        {content ?? <p className="text-muted-foreground p-5">None.</p>}
        <Pagination searchParams={searchParams} nextCursor={nextCursor} />
      </Card>
    </>
  );
}
