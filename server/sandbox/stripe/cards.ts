import { sha256 } from "../../platform/ids";
import { ApiError, find } from "./api-error";
import { emit, newRecord, type Card, type Store } from "./records";
import { quirksOf, TEST_TOKENS, type CardDigits } from "./test-cards";
import { cardJson } from "./wire";

type NewCard = CardDigits &
  Pick<Card, "brand" | "expMonth" | "expYear" | "owner" | "country" | "postalCode">;

const TOKEN_DETAILS = { expMonth: 12, expYear: 2199, owner: null, country: null, postalCode: null };

function fingerprintOf(prefix: string, last4: string): string {
  return sha256(`${prefix}:${last4}`).slice(0, 16);
}

export async function createCard(store: Store, { iin, ...details }: NewCard): Promise<Card> {
  const card = {
    ...newRecord("pm"),
    ...details,
    customer: null,
    spent: false,
    fingerprint: fingerprintOf(iin, details.last4),
    quirks: quirksOf({ iin, last4: details.last4 }),
  };
  await store.put("payment_method", card.id, card);
  return card;
}

/** The card that `customer` may pay with. A test token becomes a new card every time. */
export async function usableCard(store: Store, id: string, customer: string | null): Promise<Card> {
  const token = TEST_TOKENS.get(id);
  if (token) return createCard(store, { ...token, ...TOKEN_DETAILS });
  const param = "payment_method";
  const card = await find(store, "payment_method", id, param);
  if (card.spent)
    throw new ApiError("This PaymentMethod was detached or used up, and may not be used again.");
  if (card.customer && card.customer !== customer)
    throw new ApiError("This PaymentMethod belongs to another Customer.", { param });
  return card;
}

export async function detachCard(store: Store, card: Card): Promise<Card> {
  const detached = { ...card, customer: null, spent: true };
  await store.put("payment_method", card.id, detached);
  return detached;
}

export async function renewCard(
  store: Store,
  id: string,
  { month, year, last4 }: { month: number; year: number; last4?: string },
): Promise<string[]> {
  const card = { ...(await find(store, "payment_method", id)), expMonth: month, expYear: year };
  if (last4 && last4 !== card.last4)
    Object.assign(card, { last4, fingerprint: fingerprintOf(card.fingerprint, last4) });
  await store.put("payment_method", id, card);
  return [await emit(store, "payment_method.automatically_updated", cardJson(card))];
}
