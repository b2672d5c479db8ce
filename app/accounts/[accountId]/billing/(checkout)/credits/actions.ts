"use server";

import { buyCreditsOnce, buyCreditsOnceSchema } from "@/server/operations/credits/buy-credits-once";
import { administratorAction } from "@/server/web/actions";

export const buyCreditsAction = administratorAction(
  "buyCredits",
  buyCreditsOnceSchema,
  buyCreditsOnce,
  { refresh: false },
);
