import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { revokeApiKeyAction } from "@/app/staff/actions/developers";
import { ConfirmButton } from "@/components/staff/action-button";
import { DataTable } from "@/components/staff/data-table";
import { CreateApiKeyButton } from "@/components/staff/developers/create-api-key";
import { StatusBadge } from "@/components/staff/labels";
import { Card, CardFooter } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { type ApiKey, listApiKeys } from "@/server/auth/api-keys";
import { formatInstant } from "@/server/domain/calendar";
import { settings } from "@/server/platform/settings";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "API keys" };

function RevokeButton({ id, name }: ApiKey): ReactNode {
  return (
    <ConfirmButton
      action={revokeApiKeyAction}
      input={id}
      title={`Revoke ${name}?`}
      description="Requests with this key are refused from now on. This cannot be undone."
      confirmLabel="Revoke key"
      success="The key is revoked."
    >
      Revoke
    </ConfirmButton>
  );
}

export default async function ApiKeysPage(): Promise<ReactNode> {
  await requireStaff();
  const keys = await listApiKeys();
  return (
    <>
      <PageHeader
        title="API keys"
        description="Your app sends one as a bearer token with each request."
      >
        <CreateApiKeyButton />
      </PageHeader>
      <Card>
        {keys.length === 0 ? (
          <EmptyState
            icon={KeyRound}
            title="No key has been created here"
            description="Make one for each app, so that you can revoke it alone."
          />
        ) : (
          <DataTable
            label="API keys"
            rows={keys}
            keyOf={({ id }) => id}
            columns={[
              { header: "Name", cell: ({ name }) => <bdi className="font-medium">{name}</bdi> },
              { header: "Ends in", tight: true, cell: ({ hint }) => <code>{hint}</code> },
              {
                header: "Status",
                tight: true,
                cell: ({ revokedAt }) => <StatusBadge status={revokedAt ? "revoked" : "active"} />,
              },
              { header: "Created", tight: true, cell: ({ createdAt }) => formatInstant(createdAt) },
            ]}
            actions={(key) => !key.revokedAt && <RevokeButton {...key} />}
          />
        )}
        {settings().apiKey && (
          <CardFooter className="text-muted-foreground">
            The key in the server’s settings works too, and can be changed only there.
          </CardFooter>
        )}
      </Card>
    </>
  );
}
