import type { Product } from "../domain/catalog";
import { type Cycle, CYCLES } from "../domain/types";

// Each column by its documented name, with the other headings that people give it.
const REQUIRED = {
  external_id: [],
  name: ["account_name"],
  admin_name: ["administrator_name"],
  admin_email: ["administrator_email"],
  cycle: ["billing_cycle"],
  next_billing_at: ["next_billing_date"],
};

const OPTIONAL = {
  anchor_at: ["anchor_date"],
  sms_credits: [],
  currency: [],
  business_name: [],
  country: ["business_country"],
  street: ["business_street", "street_address", "address"],
  city: ["business_city"],
  state: ["business_state", "province", "region"],
  postal_code: ["business_postal_code", "zip", "zip_code", "zip_postal_code", "postcode"],
  tax_id: ["business_tax_id", "vat_id", "vat_number"],
  stripe_customer_id: ["stripe_customer"],
  stripe_payment_method_id: ["stripe_payment_method"],
  card_brand: ["brand"],
  card_last4: ["last4"],
  card_expiry: ["expiry"],
  paypal_vault_id: ["paypal_payment_token_id"],
  paypal_customer_id: [],
  paypal_email: [],
};

export type ColumnName =
  | keyof typeof REQUIRED
  | keyof typeof OPTIONAL
  | `seats_${string}`
  | `price_${string}`
  | `price_${string}_${Cycle}`;

export const REQUIRED_COLUMNS = Object.keys(REQUIRED) as ColumnName[];
export const OPTIONAL_COLUMNS = Object.keys(OPTIONAL) as ColumnName[];

/** Letters and digits alone, in lower case and without accents: "Admin E-mail" is "adminemail". */
export function looseKey(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function byKey(spellings: Record<string, string[]>): Map<string, ColumnName> {
  return new Map(
    Object.entries(spellings).flatMap(([name, others]) =>
      [name, ...others].map((heading) => [looseKey(heading), name as ColumnName] as const),
    ),
  );
}

const REQUIRED_BY_KEY = byKey(REQUIRED);

export function isRequiredHeading(heading: string): boolean {
  return REQUIRED_BY_KEY.has(looseKey(heading));
}

// A column with one of these words may change what a customer is charged.
const BILLING_WORDS =
  /seat|price|amount|discount|coupon|anchor|credit|sms|stripe|paypal|vault|payment|card|tax|status|cancel/;
const LEAST_LIKENESS = 0.5;

/** Whether an unknown heading may be a misspelt column, or hold something that billing needs. */
export function mayMatter(key: string, absent: ColumnName[]): boolean {
  return (
    BILLING_WORDS.test(key) ||
    absent.some((name) => likeness(key, looseKey(name)) >= LEAST_LIKENESS)
  );
}

/** The share of their pairs of letters that two words have in common. */
function likeness(a: string, b: string): number {
  const pairsOf = (word: string) =>
    new Set(Array.from(word, (_, at) => ` ${word}`.slice(at, at + 2)));
  const [first, second] = [pairsOf(a), pairsOf(b)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size);
}

/** Every column that this catalog allows, by the loose key of each of its headings. */
export function knownColumns(products: Product[]): Map<string, ColumnName> {
  const productColumns = products.flatMap(({ id }) => [
    `seats_${id}`,
    `price_${id}`,
    ...CYCLES.map((cycle) => `price_${id}_${cycle}`),
  ]);
  const spellings = Object.fromEntries(productColumns.map((name) => [name, []]));
  return byKey({ ...REQUIRED, ...OPTIONAL, ...spellings });
}
