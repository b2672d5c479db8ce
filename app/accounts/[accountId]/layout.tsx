import type { ReactNode } from "react";
import { AccountSwitcher } from "@/components/shell/account-switcher";
import { AppShell } from "@/components/shell/app-shell";
import { SettingsMenu } from "@/components/shell/settings-menu";
import { entrancePath } from "@/server/auth/access";
import { type AccountLayoutProps, requireMember } from "@/server/web/pages";

export default async function AccountLayout({
  params,
  children,
}: AccountLayoutProps): Promise<ReactNode> {
  const { user, account, membership } = await requireMember((await params).accountId);
  return (
    <AppShell
      home={entrancePath({ id: account.id, role: membership.role })}
      place={<AccountSwitcher user={user} account={account} />}
      tools={<SettingsMenu user={user} membership={membership} />}
    >
      {children}
    </AppShell>
  );
}
