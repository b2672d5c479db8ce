import type { ReactNode } from "react";
import { EmailViewer } from "@/components/sandbox/email-viewer";
import { Alert } from "@/components/ui/alert";
import { PageHeader } from "@/components/ui/page-header";
import { formatInstant } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import { readMailboxEmail } from "@/server/sandbox/account-mailbox";
import { type AccountPageProps, orNotFound, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Email" };

export default async function EmailPage({
  params,
}: AccountPageProps<{ emailId: string }>): Promise<ReactNode> {
  const { accountId, emailId } = await params;
  const { account } = await requireAdministrator(accountId);
  const email = await orNotFound(readMailboxEmail(account.id, emailId));
  const paths = accountPaths(account.id);

  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader
        title={email.subject}
        description={`To ${email.to} on ${formatInstant(email.createdAt)}`}
        back={{ href: paths.mailbox, label: "Back to Mailbox" }}
      />
      {email.isLinkWithheld && (
        <Alert title="Its link is left out here" className="mb-4">
          It would let whoever reads this page sign in as {email.to}. Without a mail server, the
          link is printed in the terminal that runs the sandbox.
        </Alert>
      )}
      <EmailViewer
        email={email}
        attachmentUrl={email.invoiceId && paths.invoicePdf(email.invoiceId)}
      />
    </div>
  );
}
