import {
  BookOpen,
  Building2,
  ChartColumn,
  CircleQuestionMark,
  ClockAlert,
  FileBadge,
  KeyRound,
  Scale,
  ShieldCheck,
  TriangleAlert,
  Undo2,
  Upload,
  Webhook,
} from "lucide-react";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { SettingsMenu } from "@/components/shell/settings-menu";
import { type NavItem, SideNavLayout } from "@/components/shell/side-nav";
import { WaitingBadge, WaitingCounts } from "@/components/staff/queues/waiting-counts";
import { staffPaths as paths } from "@/server/domain/paths";
import { COUNT_CAP } from "@/server/reports/queues";
import { countWaiting, type Waiting } from "@/server/reports/waiting";
import { requireStaff } from "@/server/web/pages";

function badge(page: keyof Waiting): ReactNode {
  return <WaitingBadge page={page} cap={COUNT_CAP} />;
}

export default async function StaffLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const user = await requireStaff();
  const items: NavItem[] = [
    { href: paths.accounts, label: "Accounts", icon: <Building2 /> },
    { href: paths.revenue, label: "Revenue", icon: <ChartColumn /> },
    {
      heading: "Queues",
      href: paths.certificates,
      label: "Tax certificates",
      icon: <FileBadge />,
      badge: badge("certificates"),
    },
    {
      href: paths.unpaid,
      label: "Unpaid accounts",
      icon: <ClockAlert />,
      badge: badge("unpaid"),
    },
    {
      href: paths.payments,
      label: "Unknown payments",
      icon: <CircleQuestionMark />,
      badge: badge("payments"),
    },
    { href: paths.disputes, label: "Disputes", icon: <Scale />, badge: badge("disputes") },
    { href: paths.refunds, label: "Refunds", icon: <Undo2 />, badge: badge("refunds") },
    { href: paths.failures, label: "Failures", icon: <TriangleAlert />, badge: badge("failures") },
    {
      href: paths.check,
      label: "Daily check",
      icon: <ShieldCheck />,
      badge: badge("check"),
    },
    { heading: "Set-up", href: paths.import, label: "Import", icon: <Upload /> },
    { href: paths.apiKeys, label: "API keys", icon: <KeyRound /> },
    { href: paths.webhooks, label: "Webhooks", icon: <Webhook /> },
    { href: "/docs/api", label: "API reference", icon: <BookOpen /> },
  ];
  return (
    <AppShell home={paths.accounts} place="Staff console" tools={<SettingsMenu user={user} />}>
      <WaitingCounts rendered={await countWaiting()}>
        <SideNavLayout title="Console" items={items}>
          {children}
        </SideNavLayout>
      </WaitingCounts>
    </AppShell>
  );
}
