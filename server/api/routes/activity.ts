import { eq } from "drizzle-orm";
import { z } from "zod";
import { activity } from "../../../db/schema/accounts";
import { readAccount } from "../../billing/with-account";
import { instant } from "../answers/values";
import { pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

const activityAnswer = z
  .object({
    at: instant,
    actor: z.object({
      kind: z.enum(["user", "staff", "api", "system"]),
      id: z.string().nullable(),
      name: z.string(),
    }),
    summary: z.string(),
    invoiceId: z.string().nullable(),
    alert: z.boolean().describe("It is also shown in the Notification center."),
  })
  .meta({ id: "Activity", description: "One change to an account." });

export const activityRoutes: Resource = {
  name: "Activity",
  description: "Who changed what in an account's billing, and when.",
  routes: [
    route({
      id: "listActivity",
      method: "GET",
      path: "/accounts/{accountId}/activity",
      summary: "List activity",
      query: pageQuery,
      answer: pageOf(activityAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        return selectPage(activity, eq(activity.accountId, accountId), query);
      },
    }),
  ],
};
