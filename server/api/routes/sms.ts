import { z } from "zod";
import { smsMessages } from "../../../db/schema/sms";
import { readAccount } from "../../billing/with-account";
import { SMS_STATUSES } from "../../domain/sms-statuses";
import { reportSms, reportSmsSchema } from "../../operations/credits/report-sms";
import { updateSmsStatus, updateSmsStatusSchema } from "../../operations/credits/update-sms-status";
import { db } from "../../platform/database";
import { exportSmsLog, smsExportSchema } from "../../reports/export-sms-log";
import { XLSX_CONTENT_TYPE } from "../../spreadsheets/xlsx-package";
import { daysInOrder, findSms, matchingSms, smsFilterFields } from "../../views/sms-log";
import { instant } from "../answers/values";
import { pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

const smsAnswer = z
  .object({
    id: z.string(),
    sentAt: instant,
    userId: z.string(),
    to: z.string().describe("In E.164, or as it was given if it is not a possible number."),
    recipient: z.string(),
    template: z.string(),
    bookingPage: z.string().nullable().describe("Null for a test message."),
    characters: z.int().describe("Code points, spaces included."),
    credits: z.int().describe("Zero once the message is rejected or has failed."),
    status: z.enum(SMS_STATUSES),
  })
  .meta({ id: "Sms", description: "A text message, without its text." });

export const smsRoutes: Resource = {
  name: "SMS",
  description: "Perseat meters text messages. Sending them is up to your app.",
  routes: [
    route({
      id: "reportSms",
      method: "POST",
      path: "/accounts/{accountId}/sms",
      summary: "Report a message",
      description:
        "Takes its credits. Send it only after a 201: with too few credits it is refused whole, with 402 `insufficient_credits`. The sender needs a usable seat, except for a test.",
      body: reportSmsSchema,
      example: {
        userId: "usr_123",
        to: "+12025550143",
        recipient: "Demo Guest",
        template: "Reminder",
        bookingPage: "Demo call",
        text: "Your call starts in one hour.",
      },
      answer: smsAnswer,
      creates: true,
      async handle({ params: { accountId }, body, caller }) {
        const { smsId } = await reportSms(accountId, body, caller);
        return findSms(db(), accountId, smsId);
      },
    }),
    route({
      id: "updateSms",
      method: "PATCH",
      path: "/accounts/{accountId}/sms/{smsId}",
      summary: "Set a message's status",
      description: "`rejected` and `failed` return the credits and are final: a change is a 409.",
      body: updateSmsStatusSchema,
      example: { status: "delivered" },
      answer: smsAnswer,
      async handle({ params: { accountId, smsId }, body, caller }) {
        await updateSmsStatus(accountId, { ...body, smsId }, caller);
        return findSms(db(), accountId, smsId);
      },
    }),
    route({
      id: "listSms",
      method: "GET",
      path: "/accounts/{accountId}/sms",
      summary: "List messages",
      query: pageQuery.extend(smsFilterFields).check(daysInOrder),
      answer: pageOf(smsAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        return selectPage(smsMessages, matchingSms(accountId, query), query, "sentAt");
      },
    }),
    route({
      id: "exportSms",
      method: "GET",
      path: "/accounts/{accountId}/sms/export",
      summary: "Export the log",
      description: "Streamed, newest first. Past a sheet's last row, XLSX continues on another.",
      query: smsExportSchema,
      answer: { contentTypes: ["text/csv", XLSX_CONTENT_TYPE] },
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        return exportSmsLog(accountId, query);
      },
    }),
  ],
};
