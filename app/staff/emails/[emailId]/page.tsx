import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { EmailViewer } from "@/components/sandbox/email-viewer";
import { plainError } from "@/components/staff/failures";
import { EmailStatus } from "@/components/staff/labels";
import { Alert } from "@/components/ui/alert";
import { PageHeader } from "@/components/ui/page-header";
import { formatInstant } from "@/server/domain/calendar";
import { staffPaths } from "@/server/domain/paths";
import { openEmailForStaff } from "@/server/reports/account-records";
import { orNotFound, requireStaff } from "@/server/web/pages";

export const metadata = { title: "Email" };

export default async function EmailPage({
  params,
}: StaffPageProps<{ emailId: string }>): Promise<ReactNode> {
  await requireStaff();
  const email = await orNotFound(openEmailForStaff((await params).emailId));
  const { subject, to, createdAt, accountId, accountName, invoiceId, lastError } = email;
  return (
    <>
      <PageHeader
        title={subject}
        description={`To ${to}, ${formatInstant(createdAt)}`}
        beside={<EmailStatus email={email} />}
        back={
          accountId
            ? {
                href: staffPaths.account(accountId),
                label: `Back to ${accountName ?? "the account"}`,
              }
            : { href: staffPaths.failures, label: "Back to Failures" }
        }
      />
      <div className="space-y-5">
        {lastError && (
          <Alert tone="warning" title="The last try failed">
            {plainError(lastError)}
          </Alert>
        )}
        {email.linkWithheld && (
          <Alert>
            Its one-time link is left out here, as it would sign you in as the recipient.
          </Alert>
        )}
        <EmailViewer email={email} attachmentUrl={invoiceId && staffPaths.invoicePdf(invoiceId)} />
      </div>
    </>
  );
}
