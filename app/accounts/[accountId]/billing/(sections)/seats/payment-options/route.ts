import { readAccount } from "@/server/billing/with-account";
import { paymentOptions } from "@/server/web/payment-options";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(async ({ account, membership }) =>
  paymentOptions(await readAccount(account.id), membership),
);
