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
import { Badge } from "@/components/ui/badge";
import { readLastCheck } from "@/server/check/daily-check";
import { staffPaths as paths } from "@/server/domain/paths";
import { COUNT_CAP, countQueues } from "@/server/reports/queues";
import { requireStaff } from "@/server/web/pages";

function badge(count: number): ReactNode {
  if (count === 0) return null;
  return (
    <Badge tone="warning" className="tabular-nums">
      {count < COUNT_CAP ? count : `${COUNT_CAP - 1}+`}
      <span className="sr-only"> waiting</span>
    </Badge>
  );
}

export default async function StaffLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const user = await requireStaff();
  const [counts, check] = await Promise.all([countQueues(), readLastCheck()]);
  const failures = counts.emails + counts.webhooks + counts.jobs + counts.accounts;
  const items: NavItem[] = [
    { href: paths.accounts, label: "Accounts", icon: <Building2 /> },
    { href: paths.revenue, label: "Revenue", icon: <ChartColumn /> },
    {
      heading: "Queues",
      href: paths.certificates,
      label: "Tax certificates",
      icon: <FileBadge />,
      badge: badge(counts.certificates),
    },
    {
      href: paths.unpaid,
      label: "Unpaid accounts",
      icon: <ClockAlert />,
      badge: badge(counts.unpaid),
    },
    {
      href: paths.payments,
      label: "Unknown payments",
      icon: <CircleQuestionMark />,
      badge: badge(counts.payments),
    },
    { href: paths.disputes, label: "Disputes", icon: <Scale />, badge: badge(counts.disputes) },
    { href: paths.refunds, label: "Refunds", icon: <Undo2 />, badge: badge(counts.refunds) },
    { href: paths.failures, label: "Failures", icon: <TriangleAlert />, badge: badge(failures) },
    {
      href: paths.check,
      label: "Daily check",
      icon: <ShieldCheck />,
      badge: badge(check?.faultCount ?? 0),
    },
    { heading: "Set-up", href: paths.import, label: "Import", icon: <Upload /> },
    { href: paths.apiKeys, label: "API keys", icon: <KeyRound /> },
    { href: paths.webhooks, label: "Webhooks", icon: <Webhook /> },
    { href: "/docs/api", label: "API reference", icon: <BookOpen /> },
  ];
  return (
    <AppShell home={paths.accounts} place="Staff console" tools={<SettingsMenu user={user} />}>
      <SideNavLayout title="Console" items={items}>
        {children}
      </SideNavLayout>
    </AppShell>
  );
}
