import { Armchair, BellRing, CreditCard, ReceiptText } from "lucide-react";
import type { ReactNode } from "react";
import { SideNavLayout } from "@/components/shell/side-nav";
import { accountPaths } from "@/server/domain/paths";
import type { AccountLayoutProps } from "@/server/web/pages";

export default async function BillingLayout({
  params,
  children,
}: AccountLayoutProps): Promise<ReactNode> {
  const paths = accountPaths((await params).accountId);
  const items = [
    { href: paths.seats, label: "Seats", icon: <Armchair />, alsoAt: paths.smsLog },
    { href: paths.paymentMethods, label: "Payment methods", icon: <CreditCard /> },
    { href: paths.notifications, label: "Notifications", icon: <BellRing /> },
    { href: paths.transactions, label: "Transactions", icon: <ReceiptText /> },
  ];
  return (
    <SideNavLayout title="Billing" items={items}>
      {children}
    </SideNavLayout>
  );
}
