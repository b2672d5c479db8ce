import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { PendingMark } from "@/components/ui/button-link";
import { cn } from "@/components/ui/cn";
import { staffPaths } from "@/server/domain/paths";
import type { AccountName, InvoiceName } from "@/server/reports/related";

/** Not prefetched, as a list holds dozens of them. */
export function RowLink({ className, children, ...props }: ComponentProps<typeof Link>): ReactNode {
  return (
    <Link
      prefetch={false}
      className={cn("link font-medium has-data-pending:animate-pulse", className)}
      {...props}
    >
      {children}
      <PendingMark />
    </Link>
  );
}

/** A long name is cut short, so that it leaves room for the row's other columns. */
export function AccountLink({ account }: { account: AccountName | null }): ReactNode {
  if (!account) return "—";
  const { id, name } = account;
  return (
    <RowLink href={staffPaths.account(id)} title={name} className="line-clamp-2 w-fit max-w-72">
      <bdi>{name}</bdi>
    </RowLink>
  );
}

export function InvoiceLink({ invoice }: { invoice: InvoiceName | null }): ReactNode {
  return invoice && <RowLink href={staffPaths.invoice(invoice.id)}>{invoice.number}</RowLink>;
}
