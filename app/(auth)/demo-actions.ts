"use server";

import { z } from "zod";
import { demoCredentials } from "@/server/sandbox/demo/credentials";
import { DEMO_KEYS } from "@/server/sandbox/demo/logins";
import { publicAction } from "@/server/web/actions";
import { startPasswordSession } from "@/server/web/start-session";

export const signInAsDemoAction = publicAction(
  "signInAsDemo",
  z.strictObject({ demo: z.enum(DEMO_KEYS) }),
  async ({ demo }) => startPasswordSession(await demoCredentials(demo)),
);
