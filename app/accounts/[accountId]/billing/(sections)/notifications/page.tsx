import type { ReactNode } from "react";
import { KindGuide } from "@/components/notifications/kind-guide";
import { NotificationSettings } from "@/components/notifications/notification-settings";
import { PageHeader } from "@/components/ui/page-header";
import { listRecipients } from "@/server/views/recipients";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Notifications" };

export default async function NotificationsPage({ params }: AccountPageProps): Promise<ReactNode> {
  const { account } = await requireAdministrator((await params).accountId);
  return (
    <>
      <PageHeader
        title="Notifications"
        description="Choose who is emailed about this account's billing."
      />
      <NotificationSettings
        accountId={account.id}
        recipients={await listRecipients(account.id)}
        emailsFeeInvoiceToAdmins={account.emailsFeeInvoiceToAdmins}
        billingContacts={account.billingContacts}
      >
        <KindGuide />
      </NotificationSettings>
    </>
  );
}
