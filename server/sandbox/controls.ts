import { eq } from "drizzle-orm";
import { z } from "zod";
import { type PaymentMethod, paymentMethods } from "../../db/schema/payments";
import { notFound, Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import { deliverAndHandle } from "./deliver-event";
import { BEHAVIORS, type SimulatedCharge } from "./simulator";
import { activeSimulators, simulatorFor } from "./simulators";

// What happens to a stored method at its provider. These trust their caller with any method's id.

export const behaviorSchema = z.strictObject({
  behavior: z.enum(BEHAVIORS),
  times: z
    .int()
    .min(1)
    .max(10_000)
    .optional()
    .describe("After this many charges it succeeds again."),
});

export const expirySchema = z.strictObject({
  month: z.int().min(1).max(12),
  year: z.int().min(2000).max(2199),
});

export const cancellationSchema = z.strictObject({
  silently: z.boolean().optional().describe("The provider sends no event."),
});

/** A removed method too. */
export async function readStoredMethod(methodId: string): Promise<PaymentMethod> {
  const [method] = await db().select().from(paymentMethods).where(eq(paymentMethods.id, methodId));
  if (!method) throw notFound("payment method");
  return method;
}

export async function setMethodBehavior(
  methodId: string,
  { behavior, times }: z.output<typeof behaviorSchema>,
): Promise<void> {
  const { provider, reference } = await readStoredMethod(methodId);
  await simulatorFor(provider).setBehavior(reference, behavior, times);
}

/** The issuer renews the card. Returns once Perseat has heard of it. */
export async function setCardExpiry(
  methodId: string,
  expiry: z.output<typeof expirySchema>,
): Promise<void> {
  const { provider, reference } = await readStoredMethod(methodId);
  if (provider !== "stripe") throw new Refusal("conflict", "Only a card has an expiry date.");
  await deliverAndHandle(provider, await simulatorFor(provider).renewCard(reference, expiry));
}

export async function cancelAtProvider(
  methodId: string,
  options: z.output<typeof cancellationSchema>,
): Promise<void> {
  const { provider, reference } = await readStoredMethod(methodId);
  await deliverAndHandle(provider, await simulatorFor(provider).cancelMethod(reference, options));
}

/** What the providers really took from an account, newest first. */
export async function listCharges(accountId: string): Promise<SimulatedCharge[]> {
  const charges = await Promise.all(
    activeSimulators().map((simulator) => simulator.listCharges(accountId)),
  );
  return charges.flat().sort((a, b) => b.seq - a.seq);
}
