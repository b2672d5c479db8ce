import type { AccountState } from "../accounts/state";
import { formatDate } from "../domain/calendar";
import {
  inChargingOrder,
  type MethodStatus,
  methodStatus,
  whyPassedOver,
  whyUnusable,
} from "../domain/methods";
import { formatMoney } from "../domain/money";
import { COUNTRIES } from "../domain/places";
import { willRenew } from "../domain/subscription";
import type { Provider } from "../domain/types";
import { formatExpiry, methodLabel } from "../domain/wording";
import type { Method } from "../payments/methods";
import { catalog } from "../platform/catalog";

export type MethodRow = {
  id: string;
  provider: Provider;
  brand: string;
  label: string;
  status: MethodStatus;
  /** Such as "Expires 03/2028". */
  statusText: string;
  expiry: string | null;
  owner: string | null;
  country: string | null;
  postalCode: string | null;
  addedOn: string;
  isPrimary: boolean;
  /** It can pay when an administrator chooses it. */
  isUsable: boolean;
  /** Renewals try it by themselves. */
  isTried: boolean;
};

export type MethodsOverview = {
  /** In the order in which a renewal tries them. */
  methods: MethodRow[];
  hasPurchased: boolean;
  /** The date of the next renewal, if one lies ahead. */
  renewsOn: string | null;
  /** The amount of an invoice that no method has paid. */
  overdue: string | null;
};

function statusText(status: MethodStatus, expiry: string | null): string {
  if (status === "cancelled") return "Cancelled";
  if (status === "expired") return "Expired";
  if (!expiry) return "Active";
  return `${status === "expiring" ? "Expiring soon" : "Expires"} ${expiry}`;
}

function presentMethod(method: Method, now: Date): MethodRow {
  const { id, provider, brand, owner, postalCode, isPrimary, expMonth, expYear } = method;
  const status = methodStatus(method, now, catalog().days.expiringSoon);
  const expiry = expMonth && expYear ? formatExpiry(expMonth, expYear) : null;
  return {
    id,
    provider,
    brand,
    label: methodLabel(method),
    status,
    statusText: statusText(status, expiry),
    expiry,
    owner,
    country: COUNTRIES.find(({ code }) => code === method.country)?.name ?? method.country,
    postalCode,
    addedOn: formatDate(method.createdAt),
    isPrimary,
    isUsable: !whyUnusable(method, now),
    isTried: !whyPassedOver(method, now),
  };
}

export function methodsOverview(state: AccountState): MethodsOverview {
  const { account, subscription, collection, methods, now } = state;
  return {
    methods: inChargingOrder(methods).map((method) => presentMethod(method, now)),
    hasPurchased: account.firstPurchaseAt !== null,
    renewsOn: subscription && willRenew(subscription) ? formatDate(subscription.periodEnd) : null,
    overdue: collection?.failedAt ? formatMoney(collection.amount, collection.currency) : null,
  };
}
