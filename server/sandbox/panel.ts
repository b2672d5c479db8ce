import { z } from "zod";
import { readAccount } from "../billing/with-account";
import { instantSchema } from "../domain/inputs";
import { idSchema } from "../domain/text";
import { type EventKind, nextEvent } from "../domain/timeline";
import type { AccountStatus } from "../domain/types";
import { findMethod } from "../payments/methods";
import { catalog } from "../platform/catalog";
import { type MethodRow, methodsOverview } from "../views/payment-methods";
import { moveClock, startTestClock } from "./clock";
import {
  behaviorSchema,
  cancelAtProvider,
  expirySchema,
  setCardExpiry,
  setMethodBehavior,
} from "./controls";
import { requireSandbox } from "./require-sandbox";
import type { Behavior } from "./simulator";
import { activeSimulators } from "./simulators";

/** `behavior` is null where the provider's own test system stands in place of the simulator. */
export type PanelMethod = MethodRow & { behavior: Behavior | null };

export type SandboxPanel = {
  accountId: string;
  status: AccountStatus;
  now: string;
  hasTestClock: boolean;
  nextEvent: { kind: EventKind; at: string } | null;
  methods: PanelMethod[];
};

export const sandboxCommandSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("start_clock") }),
  z.strictObject({ kind: z.literal("move_clock"), to: instantSchema }),
  behaviorSchema.extend({ kind: z.literal("set_behavior"), methodId: idSchema }),
  expirySchema.extend({ kind: z.literal("set_expiry"), methodId: idSchema }),
  z.strictObject({ kind: z.literal("cancel_method"), methodId: idSchema }),
]);

export type SandboxCommand = z.output<typeof sandboxCommandSchema>;

export async function readSandboxPanel(accountId: string): Promise<SandboxPanel> {
  requireSandbox();
  const state = await readAccount(accountId);
  const event = nextEvent(state, catalog().days);
  const methods = methodsOverview(state).methods.map(async (method) => {
    const simulator = activeSimulators().find(({ provider }) => provider === method.provider);
    const behavior = await simulator?.readBehavior(findMethod(state, method.id).reference);
    return { ...method, behavior: behavior ?? null };
  });
  return {
    accountId,
    status: state.account.status,
    now: state.now.toISOString(),
    hasTestClock: state.account.testClock !== null,
    nextEvent: event && { kind: event.kind, at: event.at.toISOString() },
    methods: await Promise.all(methods),
  };
}

function perform(accountId: string, command: SandboxCommand): Promise<void> {
  switch (command.kind) {
    case "start_clock":
      return startTestClock(accountId);
    case "move_clock":
      return moveClock(accountId, new Date(command.to));
    case "set_behavior":
      return setMethodBehavior(command.methodId, command);
    case "set_expiry":
      return setCardExpiry(command.methodId, { month: command.month, year: command.year });
    case "cancel_method":
      return cancelAtProvider(command.methodId, {});
  }
}

/** Answers with the panel as it stands afterwards. */
export async function runSandboxCommand(
  accountId: string,
  command: SandboxCommand,
): Promise<SandboxPanel> {
  requireSandbox();
  // The controls accept any method, so one of another account is refused here.
  if ("methodId" in command) findMethod(await readAccount(accountId), command.methodId);
  await perform(accountId, command);
  return readSandboxPanel(accountId);
}
