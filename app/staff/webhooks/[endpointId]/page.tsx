import type { ReactNode } from "react";
import { deleteEndpointAction, switchEndpointAction } from "@/app/staff/actions/developers";
import type { StaffPageProps } from "@/app/staff/page-props";
import { ActionButton, ConfirmButton } from "@/components/staff/action-button";
import { Deliveries } from "@/components/staff/developers/deliveries";
import { Secret } from "@/components/staff/developers/secret";
import { StatusBadge } from "@/components/staff/labels";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { staffPaths } from "@/server/domain/paths";
import { listDeliveries } from "@/server/reports/webhook-deliveries";
import { orNotFound, requireStaff } from "@/server/web/pages";
import { getEndpoint } from "@/server/webhooks/endpoints";

export const metadata = { title: "Webhook endpoint" };

export default async function EndpointPage(
  props: StaffPageProps<{ endpointId: string }>,
): Promise<ReactNode> {
  await requireStaff();
  const [{ endpointId }, searchParams] = await Promise.all([props.params, props.searchParams]);
  const { url, secret, enabled } = await orNotFound(getEndpoint(endpointId));
  const { rows, nextCursor } = await listDeliveries(endpointId, searchParams.cursor);
  return (
    <>
      <PageHeader
        title="Webhook endpoint"
        description={<span className="wrap-anywhere">{url}</span>}
        beside={<StatusBadge status={enabled ? "enabled" : "disabled"} />}
        back={{ href: staffPaths.webhooks, label: "Back to Webhooks" }}
      >
        <ActionButton
          action={switchEndpointAction}
          input={{ endpointId, enabled: !enabled }}
          success={
            enabled ? "The endpoint gets no more events." : "The endpoint gets events again."
          }
          size="default"
        >
          {enabled ? "Disable" : "Enable"}
        </ActionButton>
        <ConfirmButton
          action={deleteEndpointAction}
          input={endpointId}
          title="Delete this endpoint?"
          description="Its secret and its deliveries go with it, also those not yet made."
          confirmLabel="Delete endpoint"
          success="The endpoint is deleted."
          leaveTo={staffPaths.webhooks}
          size="default"
        >
          Delete
        </ConfirmButton>
      </PageHeader>
      <div className="space-y-5">
        <Card>
          <CardContent>
            <Secret
              label="Signing secret"
              value={secret}
              hint="Your app checks each request’s signature with it."
              hidden
            />
          </CardContent>
        </Card>
        <Card>
          <CardHeader
            title="Deliveries"
            description="Newest first. A replay keeps the event’s id."
            className="border-b"
          />
          {rows.length > 0 ? (
            <Deliveries rows={rows} />
          ) : (
            <p className="text-muted-foreground px-5 py-4">None yet.</p>
          )}
          <Pagination searchParams={searchParams} nextCursor={nextCursor} />
        </Card>
      </div>
    </>
  );
}
