import { Webhook } from "lucide-react";
import type { ReactNode } from "react";
import { DataTable } from "@/components/staff/data-table";
import { AddEndpointButton } from "@/components/staff/developers/add-endpoint";
import { StatusBadge } from "@/components/staff/labels";
import { RowLink } from "@/components/staff/links";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { formatInstant } from "@/server/domain/calendar";
import { staffPaths } from "@/server/domain/paths";
import { requireStaff } from "@/server/web/pages";
import { listEndpoints } from "@/server/webhooks/endpoints";

export const metadata = { title: "Webhooks" };

export default async function WebhooksPage(): Promise<ReactNode> {
  await requireStaff();
  const endpoints = await listEndpoints();
  return (
    <>
      <PageHeader
        title="Webhooks"
        description="Where your app hears of changes to accounts, seats, invoices and credits."
      >
        <AddEndpointButton />
      </PageHeader>
      <Card>
        {endpoints.length === 0 ? (
          <EmptyState
            icon={Webhook}
            title="No endpoints yet"
            description="Add one, and your app need not ask for changes."
          />
        ) : (
          <DataTable
            label="Webhook endpoints"
            rows={endpoints}
            keyOf={({ id }) => id}
            columns={[
              {
                header: "URL",
                cell: ({ id, url }) => <RowLink href={staffPaths.endpoint(id)}>{url}</RowLink>,
              },
              {
                header: "Status",
                tight: true,
                cell: ({ enabled }) => <StatusBadge status={enabled ? "enabled" : "disabled"} />,
              },
              { header: "Added", tight: true, cell: ({ createdAt }) => formatInstant(createdAt) },
            ]}
          />
        )}
      </Card>
    </>
  );
}
