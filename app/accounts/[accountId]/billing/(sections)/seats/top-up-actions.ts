"use server";

import { z } from "zod";
import {
  autoTopUpSchema,
  setAutoTopUp,
  turnOffAutoTopUp,
} from "@/server/operations/credits/set-auto-top-up";
import { administratorAction } from "@/server/web/actions";

export const setAutoTopUpAction = administratorAction(
  "setAutoTopUp",
  autoTopUpSchema,
  setAutoTopUp,
);

export const turnOffAutoTopUpAction = administratorAction(
  "turnOffAutoTopUp",
  z.strictObject({}),
  (accountId, _input, caller) => turnOffAutoTopUp(accountId, caller),
);
