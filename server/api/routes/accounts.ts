import { eq } from "drizzle-orm";
import { accounts } from "../../../db/schema/accounts";
import { loadStates } from "../../accounts/state";
import { externalIdSchema } from "../../domain/inputs";
import { createAccount, createAccountSchema } from "../../operations/accounts/create-account";
import { deleteAccount } from "../../operations/accounts/delete-account";
import { updateAccount } from "../../operations/accounts/update-account";
import { updateAccountSchema } from "../../operations/accounts/update-account.schema";
import { setPrices, setPricesSchema } from "../../operations/staff/set-prices";
import { db } from "../../platform/database";
import { accountAnswer, presentAccounts, showAccount } from "../answers/account";
import { pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

export const accountRoutes: Resource = {
  name: "Accounts",
  description:
    "An account is one of your customers. It has users, one subscription and its invoices.",
  routes: [
    route({
      id: "createAccount",
      method: "POST",
      path: "/accounts",
      summary: "Create an account",
      description:
        "`externalId` is your own id for it, and is unique. `prices` are negotiated prices by product. `testClock`, in the sandbox only, stops the account's time at that instant.",
      body: createAccountSchema,
      example: {
        name: "Demo Customer",
        externalId: "customer-1",
        admin: { name: "Demo Admin", email: "admin@customer.example" },
      },
      answer: accountAnswer,
      creates: true,
      handle: async ({ body, caller }) =>
        showAccount((await createAccount(body, caller)).accountId),
    }),
    route({
      id: "listAccounts",
      method: "GET",
      path: "/accounts",
      summary: "List accounts",
      query: pageQuery.extend({ externalId: externalIdSchema.optional() }),
      answer: pageOf(accountAnswer),
      async handle({ query }) {
        const filter = query.externalId ? eq(accounts.externalId, query.externalId) : undefined;
        const { data, nextCursor } = await selectPage(accounts, filter, query);
        const states = await loadStates(
          db(),
          data.map(({ id }) => id),
        );
        return {
          data: await presentAccounts(states.sort((a, b) => b.account.seq - a.account.seq)),
          nextCursor,
        };
      },
    }),
    route({
      id: "getAccount",
      method: "GET",
      path: "/accounts/{accountId}",
      summary: "Read an account",
      answer: accountAnswer,
      handle: ({ params }) => showAccount(params.accountId),
    }),
    route({
      id: "updateAccount",
      method: "PATCH",
      path: "/accounts/{accountId}",
      summary: "Change an account",
      description: "Fields left out stay. Invoices already issued keep what they say.",
      body: updateAccountSchema,
      example: {
        business: {
          name: "Demo Customer Ltd",
          country: "GB",
          street: "1 Example Road",
          city: "London",
          postalCode: "N1 9GU",
        },
      },
      answer: accountAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await updateAccount(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
    route({
      id: "setPrices",
      method: "PUT",
      path: "/accounts/{accountId}/prices",
      summary: "Set negotiated prices",
      description: "Seats already held change their price at the next renewal.",
      body: setPricesSchema,
      example: { prices: { meetings: { monthly: 1000, annual: 10800 } } },
      answer: accountAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await setPrices(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
    route({
      id: "deleteAccount",
      method: "DELETE",
      path: "/accounts/{accountId}",
      summary: "Delete an account",
      description:
        "Bills what is owed, removes the payment methods, and ends all access and later billing. The account and its invoices can still be read.",
      answer: accountAnswer,
      async handle({ params: { accountId }, caller }) {
        await deleteAccount(accountId, {}, caller);
        return showAccount(accountId);
      },
    }),
  ],
};
