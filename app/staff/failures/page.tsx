import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { FailingEmails } from "@/components/staff/queues/failing-emails";
import { FailingJobs } from "@/components/staff/queues/failing-jobs";
import { FailingWebhooks } from "@/components/staff/queues/failing-webhooks";
import { StuckAccounts } from "@/components/staff/queues/stuck-accounts";
import { PageHeader } from "@/components/ui/page-header";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Failures" };

export default async function FailuresPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Failures"
        description="Work whose last try failed. It is retried by itself, and leaves this page when it succeeds."
      />
      <div className="space-y-5">
        <StuckAccounts searchParams={searchParams} />
        <FailingJobs searchParams={searchParams} />
        <FailingEmails searchParams={searchParams} />
        <FailingWebhooks searchParams={searchParams} />
      </div>
    </>
  );
}
