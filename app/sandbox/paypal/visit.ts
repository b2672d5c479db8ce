import { notFound } from "next/navigation";
import { emailSchema } from "@/server/domain/text";
import { settings } from "@/server/platform/settings";
import { PAYPAL_PAGES } from "@/server/sandbox/paypal/addresses";
import { readConsent, type Consent } from "@/server/sandbox/paypal/buyer";

export type VisitProps = { searchParams: Promise<Record<string, unknown>> };

/** A buyer's way through the pages. It is all in the address, so there is no session to keep. */
export type Visit = { consent: Consent; isPopup: boolean; email: string | null };

export function requireSandbox(): void {
  if (settings().mode !== "sandbox") notFound();
}

export async function readVisit({ token, popup, email }: Record<string, unknown>): Promise<Visit> {
  requireSandbox();
  const consent = typeof token === "string" ? await readConsent(token) : null;
  if (!consent) notFound();
  return { consent, isPopup: popup === "1", email: emailSchema.safeParse(email).data ?? null };
}

export function visitFields({ consent, isPopup }: Visit): Record<string, string> {
  return { token: consent.token, ...(isPopup && { popup: "1" }) };
}

export function visitPath(
  page: keyof typeof PAYPAL_PAGES,
  visit: Visit,
  extra?: Record<string, string>,
): string {
  return `${PAYPAL_PAGES[page]}?${new URLSearchParams({ ...visitFields(visit), ...extra })}`;
}
