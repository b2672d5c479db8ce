import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { accountPaths } from "@/server/domain/paths";

export function SuspendedNotice({ accountId }: { accountId: string }): ReactNode {
  return (
    <Card>
      <EmptyState
        icon={Lock}
        title="Credits cannot be added while the account is suspended"
        description="Pay the unpaid invoice, and everything works again at once."
      >
        <ButtonLink href={accountPaths(accountId).resumePayment}>Pay the invoice</ButtonLink>
      </EmptyState>
    </Card>
  );
}
