import { readAccount } from "@/server/billing/with-account";
import { standingOf } from "@/server/views/standing";
import { memberRoute } from "@/server/web/routes";

export const GET = memberRoute(async ({ account, membership }) =>
  standingOf(await readAccount(account.id), membership.role),
);
