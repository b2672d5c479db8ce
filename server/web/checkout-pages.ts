import { Refusal } from "../domain/refusal";
import type { Business } from "../domain/types";

/** Of a buyer's details, tax needs only the place, so a quote can follow a form that is half filled in. */
export function businessAt({ country, state }: Record<string, string>): Business | undefined {
  if (country === undefined) return undefined;
  const blank = { name: "", street: "", city: "", postalCode: null, taxId: null };
  return { ...blank, country, state: state || null };
}

/** Null for an order that is refused. The page then shows its first step, which says why. */
export async function unlessRefused<T>(preview: () => Promise<T>): Promise<T | null> {
  try {
    return await preview();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
