import Link from "next/link";
import type { ReactNode } from "react";
import { staffPaths } from "@/server/domain/paths";
import type { AccountName } from "@/server/reports/queues";

/** Not prefetched, as a list holds dozens of them. */
export function RowLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="link font-medium">
      {children}
    </Link>
  );
}

export function AccountLink({ account }: { account: AccountName | null }): ReactNode {
  if (!account) return "—";
  return (
    <RowLink href={staffPaths.account(account.id)}>
      <bdi>{account.name}</bdi>
    </RowLink>
  );
}

export function InvoiceLink({
  id,
  children = "View invoice",
}: {
  id: string | null;
  children?: ReactNode;
}): ReactNode {
  return id && <RowLink href={staffPaths.invoice(id)}>{children}</RowLink>;
}
