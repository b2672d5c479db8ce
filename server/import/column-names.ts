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
