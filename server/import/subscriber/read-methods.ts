import { emailSchema, idSchema } from "../../domain/text";
import type { MethodDetails, Provider } from "../../domain/types";
import { looseKey } from "../column-names";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";
import { type RowReader, textMatching, withoutPointZero } from "../row-reader";
import { parseDate } from "../values/parse-date";
import type { ImportContext, StoredMethods } from "./subscriber";

const BRANDS = new Map([
  ...["visa", "mastercard", "amex", "discover", "jcb"].map((brand) => [brand, brand] as const),
  ["americanexpress", "amex"],
]);
const OTHER_BRAND = "unknown";

const parseId = textMatching(idSchema);
const parseEmail = textMatching(emailSchema);
const parseCustomer = textMatching(idSchema.regex(/^cus_\w/, "It must begin with cus_."));
const parseCard = textMatching(
  idSchema.regex(/^(pm|card|src)_\w/, "It must begin with pm_, card_ or src_."),
);

type Expiry = Pick<MethodDetails, "expMonth" | "expYear">;

/** Takes the file's word for the ids: no provider is called. */
export function readMethods(reader: RowReader, context: ImportContext): StoredMethods {
  const stripeCustomer = reader.optional("stripe_customer_id", parseCustomer) ?? null;
  const card = readCard(reader, stripeCustomer, context);
  const agreement = readAgreement(reader);
  return {
    providerCustomers: {
      stripe: stripeCustomer ?? undefined,
      paypal: agreement?.customerReference ?? undefined,
    },
    methods: [card, agreement].filter((method) => method !== null),
  };
}

function readCard(
  reader: RowReader,
  customerReference: string | null,
  context: ImportContext,
): MethodDetails | null {
  const reference = reader.optional("stripe_payment_method_id", parseCard);
  if (!reference) return null;
  if (!customerReference)
    reader.refuse("stripe_customer_id", "Stripe charges a stored card only with its customer id.");
  return {
    ...bareMethod("stripe", reference),
    customerReference,
    brand: BRANDS.get(looseKey(reader.optional("card_brand", String) ?? "")) ?? OTHER_BRAND,
    last4: reader.optional("card_last4", parseLast4) ?? "",
    ...reader.optional("card_expiry", (cell) => parseExpiry(cell, context)),
  };
}

function readAgreement(reader: RowReader): MethodDetails | null {
  const reference = reader.optional("paypal_vault_id", parseId);
  if (!reference) return null;
  return {
    ...bareMethod("paypal", reference),
    customerReference: reader.optional("paypal_customer_id", parseId) ?? null,
    brand: "paypal",
    last4: reference.slice(-4),
    owner: reader.optional("paypal_email", parseEmail) ?? null,
  };
}

function bareMethod(provider: Provider, reference: string) {
  const unknown = { fingerprint: null, owner: null, country: null, postalCode: null };
  return { provider, reference, expMonth: null, expYear: null, ...unknown };
}

/** A spreadsheet turns 0042 into 42. The value is never quoted, as it may be a whole card number. */
function parseLast4(cell: Cell): string | BadValue {
  const digits = /^[*•x]*(\d{1,4})$/i.exec(withoutPointZero(cell).replace(/[., ]/g, ""))?.[1];
  return digits?.padStart(4, "0") ?? new BadValue("Give only the card's last four digits.");
}

function parseExpiry(cell: Cell, context: ImportContext): Expiry | BadValue {
  const { month, year } =
    (
      /^(?<month>\d\d?) ?[-/.] ?(?:20)?(?<year>\d\d)$/.exec(String(cell)) ??
      /^20(?<year>\d\d)[-/](?<month>\d\d?)$/.exec(String(cell))
    )?.groups ?? {};
  if (Number(month) >= 1 && Number(month) <= 12)
    return { expMonth: Number(month), expYear: 2000 + Number(year) };
  // A spreadsheet turns 03/2028 into a date, and may then show it as Mar-28.
  const date = parseDate(/^[a-z]+\W\d+$/i.test(String(cell)) ? `1 ${cell}` : cell, context);
  if (date instanceof BadValue)
    return new BadValue(`${quoted(cell)} is not a month and year, such as 03/2028.`, date.option);
  return { expMonth: date.at.getUTCMonth() + 1, expYear: date.at.getUTCFullYear() };
}
