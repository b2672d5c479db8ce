import { z } from "zod";
import type { SmsMessage } from "../../db/schema/sms";
import { SMS_STATUS_LABELS } from "../domain/sms-statuses";
import type { Column } from "../spreadsheets/columns";
import { spreadsheetResponse } from "../spreadsheets/spreadsheet-response";
import { daysInOrder, listSms, smsFilterFields } from "../views/sms-log";
import { formatSchema, readEveryRow } from "./exporting";

export const smsExportSchema = z
  .strictObject({
    format: formatSchema.default("csv"),
    ...smsFilterFields,
  })
  .check(daysInOrder);

const COLUMNS: Column<SmsMessage>[] = [
  { header: "Date", width: 20, type: "instant", value: (sms) => sms.sentAt },
  { header: "Booking page", width: 26, type: "text", value: (sms) => sms.bookingPage },
  { header: "To", width: 18, type: "text", value: (sms) => sms.to },
  { header: "Recipient", width: 24, type: "text", value: (sms) => sms.recipient },
  { header: "Template", width: 24, type: "text", value: (sms) => sms.template },
  { header: "Characters", type: "integer", value: (sms) => sms.characters },
  { header: "SMS credits", type: "integer", value: (sms) => sms.credits },
  { header: "Status", type: "text", value: (sms) => SMS_STATUS_LABELS[sms.status] },
];

export function exportSmsLog(
  accountId: string,
  { format, ...filter }: z.output<typeof smsExportSchema>,
): Response {
  const rows = readEveryRow((position) => listSms(accountId, filter, position));
  return spreadsheetResponse({ format, filename: "sms-log", columns: COLUMNS, rows });
}
