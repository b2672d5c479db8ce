import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import type { AccountState } from "../../accounts/state";
import { changeAccount } from "../../billing/change-account";
import { whyUnusable } from "../../domain/methods";
import { Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { DECLINE_MESSAGES } from "../../domain/wording";
import { findMethod, makePrimary, type Method } from "../../payments/methods";

export const makeMethodPrimarySchema = z.strictObject({ methodId: idSchema });

export function findUsableMethod(state: AccountState, methodId: string): Method {
  const method = findMethod(state, methodId);
  const reason = !method.isPrimary && whyUnusable(method, state.now);
  if (reason)
    throw new Refusal("conflict", `${DECLINE_MESSAGES[reason]} It cannot be the primary method.`);
  return method;
}

/** The former primary becomes a secondary. */
export function makeMethodPrimary(
  accountId: string,
  { methodId }: z.output<typeof makeMethodPrimarySchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) =>
    makePrimary(change, findUsableMethod(change, methodId)),
  );
}
