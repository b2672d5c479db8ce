import { and, eq } from "drizzle-orm";
import { methodSetups } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import { accountPaths } from "../domain/paths";
import { notFound, Refusal } from "../domain/refusal";
import type { Actor, CustomerAction, MethodDetails, Provider, Purchase } from "../domain/types";
import { DECLINE_MESSAGES } from "../domain/wording";
import type { SaveRequest } from "../gateways/gateway";
import { gatewayFor } from "../gateways/registry";
import { makePrimary, removeAtProvider, storeMethod } from "../payments/methods";
import { db, type Queryable } from "../platform/database";
import { newId } from "../platform/ids";
import { inTurn } from "../platform/in-turn";
import { settings } from "../platform/settings";
import { canFulfil, fulfilOrder } from "./fulfil-order";
import { readAccount, withAccount } from "./with-account";

// Storing a method takes the same three steps as a payment: record, call, commit the outcome.

export type SetupResult =
  | { status: "saved"; methodId: string }
  /** `reference` is Stripe's setup intent, or PayPal's setup token. */
  | { status: "requires_action"; setupId: string; reference: string; action: CustomerAction };

export async function startSetup(
  { tx, account, now }: AccountChange,
  provider: Provider,
  order: Purchase | null = null,
): Promise<string> {
  const id = newId("set");
  await tx
    .insert(methodSetups)
    .values({ id, accountId: account.id, createdAt: now, provider, order });
  return id;
}

async function findSetup(
  tx: Queryable,
  accountId: string,
  setupId: string,
): Promise<typeof methodSetups.$inferSelect> {
  const [setup] = await tx
    .select()
    .from(methodSetups)
    .where(and(eq(methodSetups.id, setupId), eq(methodSetups.accountId, accountId)));
  if (!setup) throw notFound("payment method");
  return setup;
}

/** Safe to repeat. `source` is needed until the customer has been asked to confirm. */
export function advanceSetup(
  accountId: string,
  setupId: string,
  actor: Actor,
  source?: SaveRequest["source"],
): Promise<SetupResult> {
  return inTurn(setupId, async () => {
    const { provider, reference, methodId } = await findSetup(db(), accountId, setupId);
    if (methodId) return { status: "saved", methodId };

    const { account } = await readAccount(accountId);
    const gateway = await gatewayFor(provider);
    const customer = {
      accountId,
      name: account.name,
      reference: account.providerCustomers[provider] ?? null,
    };
    const returnUrl = settings().publicUrl + accountPaths(accountId).paymentMethods;
    const outcome = reference
      ? await gateway.finishSaving(setupId, reference)
      : source && (await gateway.saveMethod({ setupId, customer, source, returnUrl }));

    if (!outcome) throw notFound("payment method");
    if (outcome.kind === "unavailable")
      throw new Refusal(
        "provider_unavailable",
        `${DECLINE_MESSAGES.provider_unavailable} Nothing was saved. Try again in a moment.`,
      );
    if (outcome.kind === "declined")
      throw new Refusal(
        "payment_declined",
        `${DECLINE_MESSAGES[outcome.reason]} Nothing was saved.`,
        { extra: { declineReason: outcome.reason } },
      );
    if (outcome.kind === "needs_customer") {
      await db()
        .update(methodSetups)
        .set({ reference: outcome.reference })
        .where(eq(methodSetups.id, setupId));
      return {
        status: "requires_action",
        setupId,
        reference: outcome.reference,
        action: outcome.action,
      };
    }

    const saved = await withAccount(accountId, (change) =>
      finishSetup(Object.assign(change, { actor }), setupId, outcome.method),
    );
    if (!saved)
      throw new Refusal(
        "conflict",
        "The account changed while the payment method was being saved. Nothing was stored.",
      );
    return { status: "saved", methodId: saved };
  });
}

async function finishSetup(
  change: AccountChange,
  setupId: string,
  details: MethodDetails,
): Promise<string | null> {
  const { order, methodId } = await findSetup(change.tx, change.account.id, setupId);
  if (methodId) return methodId;
  const purchase = order?.kind === "invoice" ? null : order;
  if (
    change.account.deletedAt ||
    (purchase && (change.openPayment || !canFulfil(change, purchase)))
  ) {
    removeAtProvider(change, details);
    return null;
  }

  const method = storeMethod(change, details);
  await change.tx
    .update(methodSetups)
    .set({ methodId: method.id })
    .where(eq(methodSetups.id, setupId));
  if (purchase) {
    makePrimary(change, method);
    await fulfilOrder(change, purchase, null);
  }
  return method.id;
}
