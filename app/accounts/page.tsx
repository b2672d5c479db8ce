import { Building2, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { SettingsMenu } from "@/components/shell/settings-menu";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { type AccountChoice, entrancePath, listAccounts } from "@/server/auth/access";
import { ACCOUNT_STATUS_LABELS } from "@/server/domain/wording";
import { requireUser } from "@/server/web/pages";

export const metadata = { title: "Your accounts" };

export default async function AccountsPage(): Promise<ReactNode> {
  const user = await requireUser();
  const accounts = await listAccounts(user);
  return (
    <AppShell home="/" tools={<SettingsMenu user={user} />}>
      <div className="mx-auto max-w-xl sm:pt-8">
        <PageHeader title="Your accounts" description={`Signed in as ${user.email}`} />
        <Card className="divide-y overflow-hidden">
          {accounts.map((account) => (
            <AccountLink key={account.id} account={account} />
          ))}
          {accounts.length === 0 && (
            <EmptyState
              icon={Building2}
              title="No account to open"
              description="Ask an administrator to invite you, then follow the link in the email."
            />
          )}
        </Card>
      </div>
    </AppShell>
  );
}

function AccountLink({ account }: { account: AccountChoice }): ReactNode {
  return (
    <Link
      href={entrancePath(account)}
      className="hover:bg-muted flex items-center gap-3.5 px-5 py-4 -outline-offset-4"
    >
      <span className="bg-primary-soft text-link grid size-10 shrink-0 place-items-center rounded-lg">
        <Building2 aria-hidden className="size-4.5" />
      </span>
      <span className="min-w-0 flex-1">
        <span className="block truncate font-medium">{account.name}</span>
        <span className="text-muted-foreground text-[0.8125rem]">
          {account.role === "admin"
            ? `Administrator · ${ACCOUNT_STATUS_LABELS[account.status]}`
            : "Member"}
        </span>
      </span>
      <ChevronRight aria-hidden className="text-muted-foreground size-4" />
    </Link>
  );
}
