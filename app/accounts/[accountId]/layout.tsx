import type { ReactNode } from "react";
import { NotificationCenter } from "@/components/notifications/notification-center";
import { StandingWatch } from "@/components/recovery/standing-watch";
import { UnpaidBanner } from "@/components/recovery/unpaid-banner";
import { SandboxButton } from "@/components/sandbox/sandbox-button";
import { AccountSwitcher } from "@/components/shell/account-switcher";
import { AppShell } from "@/components/shell/app-shell";
import { SettingsMenu } from "@/components/shell/settings-menu";
import { entrancePath } from "@/server/auth/access";
import { readAccount } from "@/server/billing/with-account";
import { settings } from "@/server/platform/settings";
import { standingOf } from "@/server/views/standing";
import { type AccountLayoutProps, requireMember } from "@/server/web/pages";

export default async function AccountLayout({
  params,
  children,
}: AccountLayoutProps): Promise<ReactNode> {
  const { user, account, membership } = await requireMember((await params).accountId);
  const standing = standingOf(await readAccount(account.id), membership.role);
  return (
    <AppShell
      home={entrancePath({ id: account.id, role: membership.role })}
      place={<AccountSwitcher user={user} account={account} />}
      tools={
        <>
          <NotificationCenter membership={membership} />
          <SettingsMenu user={user} membership={membership} />
        </>
      }
      banner={
        <>
          {settings().mode === "sandbox" && membership.role === "admin" && <SandboxButton />}
          {standing.notice && (
            <UnpaidBanner accountId={account.id} role={membership.role} notice={standing.notice} />
          )}
          <StandingWatch accountId={account.id} shown={standing} />
        </>
      }
    >
      {children}
    </AppShell>
  );
}
