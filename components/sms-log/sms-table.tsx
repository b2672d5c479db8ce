import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import type { Tone } from "@/components/ui/tones";
import type { SmsMessage } from "@/db/schema/sms";
import { formatDate, formatTime } from "@/server/domain/calendar";
import { SMS_STATUS_LABELS, type SmsStatus } from "@/server/domain/sms-statuses";

const TONES: Record<SmsStatus, Tone> = {
  sent: "neutral",
  delivered: "success",
  rejected: "warning",
  failed: "danger",
};

export function SmsTable({ messages }: { messages: SmsMessage[] }): ReactNode {
  return (
    <Table>
      <TableHeader>
        <TableRow>
          <TableHead>Date</TableHead>
          <TableHead>Booking page</TableHead>
          <TableHead>To</TableHead>
          <TableHead>Recipient</TableHead>
          <TableHead>Template</TableHead>
          <TableHead numeric>Characters</TableHead>
          <TableHead numeric>SMS credits</TableHead>
          <TableHead>Status</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody className="wrap-anywhere">
        {messages.map((sms) => (
          <TableRow key={sms.id}>
            <TableCell className="whitespace-nowrap">
              <time dateTime={sms.sentAt.toISOString()}>
                <span className="font-medium">{formatDate(sms.sentAt)}</span>{" "}
                <span className="text-muted-foreground text-xs sm:block">
                  {formatTime(sms.sentAt)}
                </span>
              </time>
            </TableCell>
            <TableCell label="Booking page">{sms.bookingPage}</TableCell>
            <TableCell label="To" className="sm:whitespace-nowrap">
              {sms.to}
            </TableCell>
            <TableCell label="Recipient" className="min-w-24">
              {sms.recipient}
            </TableCell>
            <TableCell label="Template" className="min-w-28">
              {sms.template}
            </TableCell>
            <TableCell label="Characters" numeric>
              {sms.characters.toLocaleString("en-US")}
            </TableCell>
            <TableCell label="SMS credits" numeric>
              {sms.credits}
            </TableCell>
            <TableCell label="Status">
              <Badge tone={TONES[sms.status]}>{SMS_STATUS_LABELS[sms.status]}</Badge>
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
