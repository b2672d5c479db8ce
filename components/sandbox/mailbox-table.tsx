import { Paperclip } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import { formatInstant } from "@/server/domain/calendar";
import type { MailboxEntry } from "@/server/sandbox/account-mailbox";

type MailboxTableProps = { entries: MailboxEntry[]; path: string };

export function MailboxTable({ entries, path }: MailboxTableProps): ReactNode {
  return (
    <Table aria-label="Emails">
      <TableHeader>
        <TableRow>
          <TableHead>Subject</TableHead>
          <TableHead>To</TableHead>
          <TableHead numeric>Date</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {entries.map(({ id, subject, to, createdAt, invoiceId }) => (
          <TableRow key={id}>
            <TableCell className="wrap-anywhere">
              <Link href={`${path}/${id}`} prefetch={false} className="link">
                {subject}
              </Link>
              {invoiceId && (
                <Paperclip
                  role="img"
                  aria-label="Has an attachment"
                  className="text-muted-foreground ml-2 inline size-3.5"
                />
              )}
            </TableCell>
            <TableCell label="To" className="text-muted-foreground wrap-anywhere sm:min-w-48">
              {to}
            </TableCell>
            <TableCell label="Date" numeric className="text-muted-foreground">
              {formatInstant(createdAt)}
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
