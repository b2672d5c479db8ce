import type { PaymentMethod } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { AccountState, Draft } from "../accounts/state";
import { inChargingOrder, whyPassedOver, whyUnusable } from "../domain/methods";
import { notFound } from "../domain/refusal";
import type { MethodDetails } from "../domain/types";
import { methodLabel } from "../domain/wording";
import { newId } from "../platform/ids";

export type Method = Draft<PaymentMethod>;

export function findMethod({ methods }: AccountState, methodId: string): Method {
  const method = methods.find(({ id }) => id === methodId);
  if (!method) throw notFound("payment method");
  return method;
}

export function primaryMethod({ methods }: AccountState): Method | null {
  return methods.find(({ isPrimary }) => isPrimary) ?? null;
}

export function makePrimary(change: AccountChange, method: Method): void {
  if (method.isPrimary) return;
  for (const other of change.methods) other.isPrimary = other === method;
  change.record(`Made ${methodLabel(method)} the primary payment method.`);
}

/** The first method is primary. The same card again takes over the row that it already has. */
export function storeMethod(change: AccountChange, details: MethodDetails): Method {
  rememberCustomer(change, details.provider, details.customerReference);
  const fresh = { ...details, cancelled: false, declinedForGood: false };
  const twin = change.methods.find(
    ({ provider, reference, fingerprint }) =>
      provider === details.provider &&
      (reference === details.reference ||
        (fingerprint !== null && fingerprint === details.fingerprint)),
  );
  if (twin) {
    if (twin.reference !== details.reference) removeAtProvider(change, twin);
    change.record(`Updated ${methodLabel(details)}.`);
    return Object.assign(twin, fresh);
  }

  const method = change.rows.methods.add({
    ...fresh,
    id: newId("mth"),
    accountId: change.account.id,
    createdAt: change.now,
    isPrimary: change.methods.length === 0,
    expiryNoticeAt: null,
    removedAt: null,
  });
  change.methods.push(method);
  change.record(
    `Added ${methodLabel(method)} as ${method.isPrimary ? "the primary" : "a secondary"} payment method.`,
  );
  return method;
}

/** Without a named successor, the oldest usable method follows a removed primary. */
export function removeMethod(change: AccountChange, method: Method, successor?: Method): void {
  const { isPrimary } = method;
  Object.assign(method, { isPrimary: false, removedAt: change.now });
  change.methods = change.methods.filter((other) => other !== method);
  removeAtProvider(change, method);
  change.record(`Removed ${methodLabel(method)}.`);

  const { methods, now } = change;
  const next =
    successor ??
    methods.find((other) => !whyPassedOver(other, now)) ??
    methods.find((other) => !whyUnusable(other, now)) ??
    methods[0];
  if (isPrimary && next) makePrimary(change, next);
}

/** The method was ended at its provider, and is never charged again. */
export function markCancelled(change: AccountChange, method: Method): void {
  if (method.cancelled) return;
  method.cancelled = true;
  change.record(`${methodLabel(method)} was cancelled at its provider.`, { alert: true });
  if (method.isPrimary)
    change.email(["failures"], { kind: "method_cancelled", method: methodLabel(method) });
}

export function rememberCustomer(
  { account }: AccountChange,
  provider: MethodDetails["provider"],
  reference: string | null,
): void {
  if (reference)
    account.providerCustomers = { [provider]: reference, ...account.providerCustomers };
}

export function removeAtProvider(
  change: AccountChange,
  { provider, reference }: Pick<MethodDetails, "provider" | "reference">,
): void {
  change.enqueue({ name: "remove-provider-method", payload: { provider, reference } });
}

/** The method that a renewal at that time would try first. */
export function expectedMethod({ methods }: AccountState, at: Date): Method | null {
  return inChargingOrder(methods).find((method) => !whyPassedOver(method, at)) ?? null;
}
