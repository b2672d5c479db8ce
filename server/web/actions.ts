import { refresh } from "next/cache";
import { unstable_rethrow } from "next/navigation";
import { z } from "zod";
import type { Caller } from "../accounts/caller";
import type { Access, Viewer } from "../auth/access";
import { Refusal } from "../domain/refusal";
import { idSchema } from "../domain/text";
import { sha256 } from "../platform/ids";
import { log } from "../platform/log";
import { type Action, type ActionResult, failure, UNEXPECTED } from "./action-result";
import { authorizeAdministrator, authorizeStaff } from "./authorize";
import { staffActor, userActor } from "./actors";
import { parseInput } from "./parse-input";

// Each wrapper authorizes, parses and calls. Whatever `run` returns is sent to the browser.

type Options = {
  /** False for an action that changes nothing, or after which the browser leaves the page. */
  refresh?: boolean;
};

const requestSchema = z.object({
  input: z.unknown().optional(),
  key: idSchema,
  accountId: z.string().default(""),
});

type Request = z.output<typeof requestSchema>;

export function administratorAction<Schema extends z.ZodType, Data>(
  name: string,
  schema: Schema,
  run: (
    accountId: string,
    input: z.output<Schema>,
    caller: Caller,
    access: Access,
  ) => Promise<Data>,
  options?: Options,
): Action<z.input<Schema>, Data> {
  return defineAction(name, options, async (request) => {
    const access = await authorizeAdministrator(request.accountId);
    const input = parseInput(schema, request.input);
    const caller = {
      actor: userActor(access),
      idempotency: idempotency(name, request, access.user),
    };
    return run(access.account.id, input, caller, access);
  });
}

export function staffAction<Schema extends z.ZodType, Data>(
  name: string,
  schema: Schema,
  run: (input: z.output<Schema>, caller: Caller) => Promise<Data>,
  options?: Options,
): Action<z.input<Schema>, Data> {
  return defineAction(name, options, async (request) => {
    const user = await authorizeStaff();
    const input = parseInput(schema, request.input);
    return run(input, { actor: staffActor(user), idempotency: idempotency(name, request, user) });
  });
}

/** Open to anyone, signed in or not. */
export function publicAction<Schema extends z.ZodType, Data>(
  name: string,
  schema: Schema,
  run: (input: z.output<Schema>) => Promise<Data>,
): Action<z.input<Schema>, Data> {
  return defineAction(name, { refresh: false }, (request) =>
    run(parseInput(schema, request.input)),
  );
}

function idempotency(
  name: string,
  { key, accountId, input }: Request,
  user: Viewer,
): Caller["idempotency"] {
  return { scope: user.id, key, fingerprint: sha256(JSON.stringify([name, accountId, input])) };
}

function defineAction<Data>(
  name: string,
  options: Options | undefined,
  handle: (request: Request) => Promise<Data>,
): (request: unknown) => Promise<ActionResult<Data>> {
  return async (request) => {
    try {
      const data = await handle(parseInput(requestSchema, request));
      if (options?.refresh !== false) refresh();
      return { ok: true, data };
    } catch (error) {
      unstable_rethrow(error);
      if (error instanceof Refusal) return refused(error);
      log.error({ err: error, action: name }, "A server action failed");
      return UNEXPECTED;
    }
  };
}

function refused({ code, message, details }: Refusal): ActionResult<never> {
  // In both cases the page shows something that is no longer true.
  if (code === "amount_changed" || code === "idempotency_key_reused") refresh();
  // A form reuses its key only after an answer was lost, so that attempt did arrive.
  return code === "idempotency_key_reused"
    ? failure(
        code,
        "Your earlier attempt reached us after all. Check its result before you try again.",
      )
    : failure(code, message, details);
}
