import { z } from "zod";
import { DEFAULT_CATALOG_FILE } from "./default-catalog";
import { LIMITS } from "./limits";
import { isCurrency, minimumCharge, parseAmount, scale, toDecimal, toFraction } from "./money";
import { isCountry, isRegion } from "./places";
import { emailSchema, lineSchema, nameSchema, paragraphSchema, PRODUCT_ID } from "./text";
import type { Prices, Seller } from "./types";

export type Product = { id: string; name: string; description: string; prices: Prices };
export type TaxRate = { country: string; state: string | null; percent: string };
export type SmsPackage = { credits: number; price: number };
export type Days = z.output<typeof daysSchema>;

export type Catalog = {
  seller: Seller & { logo: string | null };
  currency: string;
  annualDiscountPercent: string;
  products: Product[];
  sms: {
    freeCredits: number;
    counting: "characters" | "segments";
    packages: SmsPackage[];
    /** `pricePerCredit` is a decimal in whole currency units, as it may be finer than a cent. */
    bulk: { from: number; pricePerCredit: string };
    lowAlertPercent: number;
    note: string;
  };
  taxRates: TaxRate[];
  feePercent: string;
  days: Days;
};

// A JSON number is read through its shortest decimal spelling, so 8.2 is exactly 8.20.
const decimal = z
  .union([z.number(), z.string().trim()], { error: "must be a number such as 12.50" })
  .transform(String)
  .pipe(z.string().regex(/^\d{1,9}(\.\d{1,6})?$/, "must be a number such as 12.50"));
const percent = decimal.transform(Number).pipe(z.number().max(100)).transform(String);
const code = z.string().trim().toUpperCase();
const day = z.int().min(1).max(3650);
const credits = z.int().min(1).max(LIMITS.creditsPerPurchase);
const dayList = z
  .array(day)
  .max(8)
  .transform((days) => [...new Set(days)].sort((a, b) => a - b));

const daysSchema = z
  .strictObject({
    advanceNotice: day.max(27),
    retries: dayList,
    suspension: day,
    finalWarning: day,
    lapse: day,
    cardExpiryNotices: dayList,
    expiringSoon: day,
    refundWindow: day.max(27),
    refundInterval: day,
  })
  .refine(
    (days) => days.suspension <= days.finalWarning && days.finalWarning < days.lapse,
    "suspension, finalWarning and lapse must come in that order",
  )
  .refine(
    (days) => days.retries.every((retry) => retry <= days.lapse),
    "no retry may come after lapse",
  );

const taxRateSchema = z
  .strictObject({
    country: code.refine(isCountry, "must be a two-letter ISO country code"),
    state: code.nullable().default(null),
    percent,
  })
  .refine((rate) => rate.state === null || isRegion(rate.country, rate.state), {
    path: ["state"],
    error: "is not a state of that country",
  });

const fileSchema = z.strictObject({
  $schema: z.string().optional(),
  seller: z.strictObject({
    name: nameSchema,
    logo: lineSchema(2000).nullable(),
    address: paragraphSchema(400),
    taxId: lineSchema().nullable(),
    supportEmail: emailSchema,
  }),
  currency: code.refine(isCurrency, "must be a three-letter ISO currency code"),
  annualDiscountPercent: percent,
  products: z.record(
    z.string().regex(PRODUCT_ID, "a product id is lower-case letters, digits, - and _"),
    z
      .strictObject({
        name: nameSchema,
        description: lineSchema().default(""),
        monthly: decimal,
        annual: decimal.optional(),
      })
      .nullable(),
  ),
  sms: z.strictObject({
    freeCredits: z.int().min(0).max(LIMITS.creditsPerPurchase),
    counting: z.enum(["characters", "segments"]),
    packages: z.array(z.strictObject({ credits, price: decimal })),
    bulk: z.strictObject({ from: credits, pricePerCredit: decimal }),
    lowAlertPercent: z.int().min(1).max(99),
    note: lineSchema(400),
  }),
  taxRates: z
    .array(taxRateSchema)
    .refine(
      (rates) =>
        new Set(rates.map((rate) => `${rate.country}-${rate.state}`)).size === rates.length,
      "a place is listed twice",
    ),
  feePercent: percent,
  days: daysSchema,
});

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Objects merge key by key. Anything else, a list included, replaces the default. */
function overlay(defaults: unknown, changes: unknown): unknown {
  if (!isObject(defaults) || !isObject(changes)) return changes;
  const changed = Object.entries(changes).map(([key, value]) => [
    key,
    overlay(defaults[key], value),
  ]);
  return { ...defaults, ...Object.fromEntries(changed) };
}

export function annualPriceOf(monthly: number, discountPercent: string): number {
  const [discount, denominator] = toFraction(discountPercent);
  return scale(monthly * 12, denominator * 100 - discount, denominator * 100);
}

/** Takes the contents of a catalog file. Throws an error that names each key at fault. */
export function parseCatalog(contents: unknown): Catalog {
  const parsed = fileSchema.safeParse(overlay(DEFAULT_CATALOG_FILE, contents));
  if (!parsed.success) {
    throw new Error(
      parsed.error.issues
        .map(({ path, message }) => `${path.join(".") || "the file"}: ${message}`)
        .join("; "),
    );
  }
  const { seller, currency, annualDiscountPercent, taxRates, feePercent, days, ...file } =
    parsed.data;

  const price = (path: string, text: string, least = 0): number => {
    const amount = parseAmount(text, currency);
    if (amount === null)
      throw new Error(`${path}: ${text} has more decimals than ${currency} allows`);
    if (amount < least || amount > LIMITS.chargeAmount) {
      throw new Error(
        `${path}: must be from ${toDecimal(least, currency)} to ${toDecimal(LIMITS.chargeAmount, currency)}`,
      );
    }
    return amount;
  };

  const products = Object.entries(file.products).flatMap(([id, product]): Product[] => {
    if (!product) return [];
    const monthly = price(`products.${id}.monthly`, product.monthly);
    const annual =
      product.annual === undefined
        ? annualPriceOf(monthly, annualDiscountPercent)
        : price(`products.${id}.annual`, product.annual);
    return [
      { id, name: product.name, description: product.description, prices: { monthly, annual } },
    ];
  });
  if (products.length === 0) throw new Error("products: there must be at least one");

  // A package that is too cheap to charge for could never be bought, so it is not offered.
  const packages = file.sms.packages
    .map((offer, index) => ({
      credits: offer.credits,
      price: price(`sms.packages.${index}.price`, offer.price, 1),
    }))
    .filter((offer) => offer.price >= minimumCharge(currency));

  return {
    seller,
    currency,
    annualDiscountPercent,
    products,
    sms: { ...file.sms, packages },
    taxRates,
    feePercent,
    days,
  };
}
