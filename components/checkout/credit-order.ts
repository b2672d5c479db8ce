import type { Catalog } from "@/server/domain/catalog";

/** The number in the URL, or else the first on sale. */
export function readCredits(asked: unknown, { packages, bulk }: Catalog["sms"]): number {
  const credits = Number(asked ?? Number.NaN);
  return Number.isFinite(credits) ? credits : (packages[0]?.credits ?? bulk.from);
}

export function creditsQuery(credits: number): string {
  return String(new URLSearchParams({ credits: String(credits) }));
}
