import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { disputes } from "../../../db/schema/payments";
import { Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { db } from "../../platform/database";

export const reviewDisputeSchema = z.strictObject({
  reference: idSchema,
  /** As staff saw it, so that an outcome which arrived since is not dismissed unseen. */
  status: z.enum(["open", "won", "lost"]),
});

/** Takes a dispute off the queue until its status next changes. */
export async function reviewDispute({
  reference,
  status,
}: z.output<typeof reviewDisputeSchema>): Promise<void> {
  const reviewed = await db()
    .update(disputes)
    .set({ reviewedAt: new Date() })
    .where(and(eq(disputes.reference, reference), eq(disputes.status, status)))
    .returning();
  if (reviewed.length === 0)
    throw new Refusal("conflict", "This dispute has changed in the meantime. Reload the page.");
}
