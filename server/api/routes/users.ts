import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { memberships } from "../../../db/schema/accounts";
import { findMember } from "../../accounts/members";
import { createSignInLink } from "../../accounts/one-time-links";
import { requestOrigin } from "../../auth/request-source";
import { changeAccount } from "../../billing/change-account";
import { readAccount } from "../../billing/with-account";
import { externalIdSchema } from "../../domain/inputs";
import { addUser } from "../../operations/users/add-user";
import { addUserSchema } from "../../operations/users/add-user.schema";
import { removeUser } from "../../operations/users/remove-user";
import { updateUser, updateUserSchema } from "../../operations/users/update-user";
import { presentUsers, showUser, userAnswer } from "../answers/user";
import { deletedAnswer } from "../answers/values";
import { pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";
import { seal, unseal } from "../sealed-text";

export const userRoutes: Resource = {
  name: "Users",
  description: "Administrators see and change billing, and need no seat for it. Members do not.",
  routes: [
    route({
      id: "addUser",
      method: "POST",
      path: "/accounts/{accountId}/users",
      summary: "Add a user",
      body: addUserSchema,
      example: { name: "Demo Member", email: "member@customer.example", role: "member" },
      answer: userAnswer,
      creates: true,
      handle: async ({ params: { accountId }, body, caller }) =>
        showUser(accountId, (await addUser(accountId, body, caller)).userId),
    }),
    route({
      id: "listUsers",
      method: "GET",
      path: "/accounts/{accountId}/users",
      summary: "List users",
      query: pageQuery.extend({ externalId: externalIdSchema.optional() }),
      answer: pageOf(userAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        const filter = query.externalId ? eq(memberships.externalId, query.externalId) : undefined;
        const page = await selectPage(
          memberships,
          and(eq(memberships.accountId, accountId), filter),
          query,
        );
        return { ...page, data: await presentUsers(accountId, page.data) };
      },
    }),
    route({
      id: "getUser",
      method: "GET",
      path: "/accounts/{accountId}/users/{userId}",
      summary: "Read a user",
      answer: userAnswer,
      handle: ({ params }) => showUser(params.accountId, params.userId),
    }),
    route({
      id: "updateUser",
      method: "PATCH",
      path: "/accounts/{accountId}/users/{userId}",
      summary: "Change a user",
      description: "There is no `email`: only its owner changes a sign-in address.",
      body: updateUserSchema.omit({ userId: true }),
      example: { role: "admin" },
      answer: userAnswer,
      async handle({ params: { accountId, userId }, body, caller }) {
        await updateUser(accountId, { ...body, userId }, caller);
        return showUser(accountId, userId);
      },
    }),
    route({
      id: "removeUser",
      method: "DELETE",
      path: "/accounts/{accountId}/users/{userId}",
      summary: "Remove a user",
      description:
        "They lose access immediately, and their seats become free. The last administrator cannot be removed.",
      answer: deletedAnswer,
      async handle({ params: { accountId, userId }, caller }) {
        await removeUser(accountId, { userId }, caller);
        return { id: userId };
      },
    }),
    route({
      id: "createSignInLink",
      method: "POST",
      path: "/accounts/{accountId}/users/{userId}/sign-in-links",
      summary: "Create a sign-in link",
      description: "Redirect the user's browser to it. Its session opens this account only.",
      answer: z.object({ url: z.string().describe("Works once, for 5 minutes.") }),
      creates: true,
      async handle({ params, caller, headers }) {
        const sealed = await changeAccount(params.accountId, caller, async ({ tx }) => {
          await findMember(tx, params.accountId, params.userId);
          return seal(await createSignInLink(tx, params, requestOrigin(headers)));
        });
        return { url: unseal(sealed) };
      },
    }),
  ],
};
