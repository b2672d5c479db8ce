import { Lock } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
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
        <Button asChild>
          <Link href={accountPaths(accountId).resumePayment}>Pay the invoice</Link>
        </Button>
      </EmptyState>
    </Card>
  );
}
