import { Building2, CreditCard, History, Users } from "lucide-react";
import type { ReactNode } from "react";
import { SideNavLayout } from "@/components/shell/side-nav";
import { accountPaths } from "@/server/domain/paths";

/** The left bar of an administrator's pages outside Billing. */
export function AccountSections({
  accountId,
  children,
}: {
  accountId: string;
  children: ReactNode;
}): ReactNode {
  const paths = accountPaths(accountId);
  const items = [
    { href: paths.users, label: "Users", icon: <Users /> },
    { href: paths.activity, label: "Activity", icon: <History /> },
    { href: paths.settings, label: "Account settings", icon: <Building2 /> },
    { href: paths.seats, label: "Billing", icon: <CreditCard /> },
  ];
  return (
    <SideNavLayout title="Account" items={items}>
      {children}
    </SideNavLayout>
  );
}
