import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { InviteUserButton } from "@/components/users/invite-user-button";
import { NoMatchingUser } from "@/components/users/no-matching-user";
import { UserSearch } from "@/components/users/user-search";
import { UsersTable } from "@/components/users/users-table";
import { AccountSections } from "@/components/settings/account-sections";
import { accountPaths } from "@/server/domain/paths";
import { listOtherAdministrators, listPeople } from "@/server/views/people";
import { readSeats } from "@/server/views/seats";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Users" };

export default async function UsersPage(props: AccountPageProps): Promise<ReactNode> {
  const { account, user } = await requireAdministrator((await props.params).accountId);
  const searchParams = await props.searchParams;
  const { products } = await readSeats(account.id);
  const [{ rows, nextCursor }, otherAdministrators] = await Promise.all([
    listPeople(account.id, searchParams),
    listOtherAdministrators(account.id, user.id),
  ]);
  const held = products.filter(({ paid }) => paid > 0).map(({ id, name }) => ({ id, name }));

  return (
    <AccountSections accountId={account.id}>
      <PageHeader title="Users" description="Users are free: you pay only for seats.">
        <InviteUserButton />
      </PageHeader>
      <Card aria-label="Users" className="pt-5">
        <UserSearch products={held} />
        {rows.length === 0 ? (
          <NoMatchingUser href={accountPaths(account.id).users} />
        ) : (
          <UsersTable
            people={rows}
            products={held}
            viewerId={user.id}
            isLastAdministrator={otherAdministrators.length === 0}
          />
        )}
        <Pagination searchParams={searchParams} nextCursor={nextCursor} />
      </Card>
    </AccountSections>
  );
}
