import type { Catalog } from "./catalog";
import { currencyDigits, scale, toFraction } from "./money";
import { invalidField } from "./refusal";
import type { Line } from "./types";
import { countOf } from "./wording";

type SmsCatalog = Pick<Catalog, "sms" | "currency">;

/** Null for a number of credits that is not on sale. */
export function priceOfCredits(credits: number, { sms, currency }: SmsCatalog): number | null {
  const offer = sms.packages.find((candidate) => candidate.credits === credits);
  if (offer) return offer.price;
  if (credits < sms.bulk.from) return null;
  const [numerator, denominator] = toFraction(sms.bulk.pricePerCredit);
  return scale(credits * 10 ** currencyDigits(currency), numerator, denominator);
}

export function creditsLine(credits: number, catalog: SmsCatalog): Line {
  const price = priceOfCredits(credits, catalog);
  if (price === null) {
    const sizes = catalog.sms.packages.map((offer) => `${offer.credits}, `).join("");
    throw invalidField(
      "credits",
      `Choose ${sizes}${sizes && "or "}any number of credits from ${catalog.sms.bulk.from}.`,
    );
  }
  return {
    kind: "sms",
    description: countOf(credits, "SMS credit"),
    product: null,
    quantity: 1,
    unitPrice: price,
    amount: price,
    periodStart: null,
    periodEnd: null,
  };
}
