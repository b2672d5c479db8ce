import type Stripe from "stripe";
import { sha256 } from "../../platform/ids";
import type { Customer } from "../gateway";
import { expectObject } from "./client";
import { isMissing } from "./failures";

/** Runs `work` with the account's customer, making one if it has none or Stripe no longer has it. */
export async function withCustomer<T>(
  stripe: Stripe,
  { accountId, name, reference }: Customer,
  keyRoot: string,
  work: (customerReference: string) => Promise<T>,
): Promise<T> {
  try {
    if (reference) return await work(reference);
  } catch (error) {
    if (!isMissing(error, "customer")) throw error;
  }
  // The name is in the key because the account may be renamed between two tries.
  const created = await stripe.customers.create(
    { name, metadata: { accountId } },
    { idempotencyKey: `${keyRoot}:customer:${sha256(name).slice(0, 8)}` },
  );
  return work(expectObject("customer", created).id);
}
