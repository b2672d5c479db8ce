import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { Noted } from "@/components/staff/data-table";
import {
  ApproveCertificateButton,
  RejectCertificateButton,
} from "@/components/staff/dialogs/certificate";
import { AccountLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { PageHeader } from "@/components/ui/page-header";
import { formatInstant } from "@/server/domain/calendar";
import { staffPaths } from "@/server/domain/paths";
import { listQueue } from "@/server/reports/queues";
import { businessLines } from "@/server/views/invoice-text";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Tax certificates" };

export default async function CertificatesPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Tax certificates"
        description="An account pays tax until you approve its certificate. Compare it with the business details. Oldest first."
      />
      <QueueCard
        label="Tax certificates"
        empty="No certificate is waiting"
        searchParams={searchParams}
        page={await listQueue("certificates", searchParams.cursor)}
        keyOf={({ id }) => id}
        columns={[
          {
            header: "Account",
            cell: ({ account, senderEmail }) => (
              <Noted note={senderEmail}>
                <AccountLink account={account} />
              </Noted>
            ),
          },
          {
            header: "Business",
            cell: ({ account }) => {
              const business = account?.business;
              if (!business) return "No details yet";
              return (
                <Noted
                  note={<span className="whitespace-pre-line">{businessLines(business)}</span>}
                >
                  <bdi>{business.name}</bdi>
                </Noted>
              );
            },
          },
          {
            header: "Certificate",
            cell: ({ id, filename, submittedAt }) => (
              <Noted note={formatInstant(submittedAt)}>
                <a
                  href={staffPaths.certificate(id)}
                  aria-label={`Download ${filename}`}
                  className="link"
                >
                  {filename}
                </a>
              </Noted>
            ),
          },
        ]}
        actions={({ id, senderEmail }) => (
          <>
            <ApproveCertificateButton certificateId={id} sender={senderEmail} />
            <RejectCertificateButton certificateId={id} sender={senderEmail} />
          </>
        )}
      />
    </>
  );
}
