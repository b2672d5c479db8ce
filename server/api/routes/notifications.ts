import { z } from "zod";
import { findMember } from "../../accounts/members";
import { readAccount } from "../../billing/with-account";
import {
  markAlertsRead,
  markAlertsReadSchema,
} from "../../operations/notifications/mark-alerts-read";
import {
  notificationChoicesSchema,
  setNotifications,
} from "../../operations/users/set-notifications";
import { db } from "../../platform/database";
import { type Alert, listAlerts } from "../../views/alerts";
import { notificationsAnswer, showUser } from "../answers/user";
import { instant } from "../answers/values";
import { claimKey } from "../once";
import { pageOf, type Page } from "../paging";
import { type Resource, route } from "../route";

const alertAnswer = z
  .object({
    seq: z.int().describe("Higher is newer."),
    at: instant,
    summary: z.string(),
    invoiceId: z.string().nullable(),
    unread: z.boolean(),
  })
  .meta({ id: "Alert", description: "An entry in the Notification center." });

async function showAlerts(accountId: string, userId: string): Promise<Page<Alert>> {
  await readAccount(accountId);
  return { data: await listAlerts(await findMember(db(), accountId, userId)), nextCursor: null };
}

export const notificationRoutes: Resource = {
  name: "Notifications",
  description: "Any user can receive billing emails, with or without a seat.",
  routes: [
    route({
      id: "getNotifications",
      method: "GET",
      path: "/accounts/{accountId}/users/{userId}/notifications",
      summary: "Read a user's choices",
      answer: notificationsAnswer,
      handle: async ({ params }) => (await showUser(params.accountId, params.userId)).notifications,
    }),
    route({
      id: "setNotifications",
      method: "PUT",
      path: "/accounts/{accountId}/users/{userId}/notifications",
      summary: "Set a user's choices",
      description: "At least one user of the account keeps `failures` on.",
      body: notificationChoicesSchema,
      example: { advanceNotice: true, payments: true, failures: true, cardExpiry: false },
      answer: notificationsAnswer,
      async handle({ params: { accountId, userId }, body, caller }) {
        await setNotifications(accountId, { users: [{ ...body, userId }] }, caller);
        return (await showUser(accountId, userId)).notifications;
      },
    }),
    route({
      id: "listAlerts",
      method: "GET",
      path: "/accounts/{accountId}/users/{userId}/alerts",
      summary: "Read the Notification center",
      description:
        "The newest alerts, with this user's unread marks. Older ones are in the activity.",
      answer: pageOf(alertAnswer),
      handle: ({ params }) => showAlerts(params.accountId, params.userId),
    }),
    route({
      id: "markAlertsRead",
      method: "POST",
      path: "/accounts/{accountId}/users/{userId}/alerts/read",
      summary: "Mark alerts as read",
      body: markAlertsReadSchema,
      example: { upTo: 42 },
      answer: pageOf(alertAnswer),
      async handle({ params: { accountId, userId }, body, caller }) {
        await claimKey(caller);
        await markAlertsRead(accountId, userId, body);
        return showAlerts(accountId, userId);
      },
    }),
  ],
};
