"use server";

import { z } from "zod";
import { readSandboxPanel, runSandboxCommand, sandboxCommandSchema } from "@/server/sandbox/panel";
import { administratorAction } from "@/server/web/actions";

export const readSandboxPanelAction = administratorAction(
  "readSandboxPanel",
  z.null(),
  readSandboxPanel,
  { refresh: false },
);

export const runSandboxCommandAction = administratorAction(
  "runSandboxCommand",
  sandboxCommandSchema,
  runSandboxCommand,
);
