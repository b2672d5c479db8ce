import { settings } from "../../platform/settings";
import type { Resource, Route } from "../route";
import { accountRoutes } from "./accounts";
import { activityRoutes } from "./activity";
import { catalogRoutes } from "./catalog";
import { collectedPaymentRoutes } from "./collected-payments";
import { certificateRoutes } from "./certificates";
import { creditRoutes } from "./credits";
import { invoiceRoutes } from "./invoices";
import { notificationRoutes } from "./notifications";
import { paymentMethodRoutes } from "./payment-methods";
import { paymentRoutes } from "./payments";
import { sandboxRoutes } from "./sandbox";
import { seatRoutes } from "./seats";
import { smsRoutes } from "./sms";
import { subscriptionRoutes } from "./subscription";
import { topUpRoutes } from "./top-up";
import { userRoutes } from "./users";
import { webhookRoutes } from "./webhooks";

/** In the order of the reference page. After a change, run `npm run generate:client`. */
const RESOURCES: Resource[] = [
  accountRoutes,
  userRoutes,
  seatRoutes,
  subscriptionRoutes,
  paymentMethodRoutes,
  paymentRoutes,
  invoiceRoutes,
  certificateRoutes,
  creditRoutes,
  topUpRoutes,
  smsRoutes,
  collectedPaymentRoutes,
  notificationRoutes,
  activityRoutes,
  catalogRoutes,
  webhookRoutes,
  sandboxRoutes,
];

export function servedResources(): Resource[] {
  const isSandbox = settings().mode === "sandbox";
  return RESOURCES.filter(({ sandboxOnly }) => isSandbox || !sandboxOnly);
}

export function servedRoutes(): Route[] {
  return servedResources().flatMap(({ routes }) => routes);
}
