import { z } from "zod";
import type { SmsMessage } from "../../db/schema/sms";
import { SMS_STATUS_LABELS } from "../domain/sms-statuses";
import { type Column, SPREADSHEET_FORMATS } from "../spreadsheets/columns";
import { spreadsheetResponse } from "../spreadsheets/spreadsheet-response";
import { daysInOrder, listSms, type SmsFilter, smsFilterFields } from "../views/sms-log";

const BATCH_ROWS = 500;

export const smsExportSchema = z
  .strictObject({
    format: z.enum(SPREADSHEET_FORMATS, { error: "Choose csv or xlsx." }).default("csv"),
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

/** A query for each batch, not a cursor, so that a slow download holds no connection. */
async function* newestFirst(accountId: string, filter: SmsFilter): AsyncGenerator<SmsMessage> {
  let cursor: string | null = null;
  do {
    const batch = await listSms(accountId, filter, { size: BATCH_ROWS, cursor });
    yield* batch.rows;
    cursor = batch.nextCursor;
  } while (cursor);
}

export function exportSmsLog(
  accountId: string,
  { format, ...filter }: z.output<typeof smsExportSchema>,
): Response {
  const rows = newestFirst(accountId, filter);
  return spreadsheetResponse({ format, filename: "sms-log", columns: COLUMNS, rows });
}
