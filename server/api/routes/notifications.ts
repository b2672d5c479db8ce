import {
  notificationChoicesSchema,
  setNotifications,
} from "../../operations/users/set-notifications";
import { notificationsAnswer, showUser } from "../answers/user";
import { type Resource, route } from "../route";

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
  ],
};
