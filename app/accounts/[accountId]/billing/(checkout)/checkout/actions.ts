"use server";

import {
  purchaseSubscription,
  purchaseSubscriptionSchema,
} from "@/server/operations/subscription/purchase-subscription";
import { administratorAction } from "@/server/web/actions";

export const purchaseSubscriptionAction = administratorAction(
  "purchaseSubscription",
  purchaseSubscriptionSchema,
  purchaseSubscription,
  { refresh: false },
);
