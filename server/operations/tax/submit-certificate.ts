import { and, eq } from "drizzle-orm";
import { taxCertificates } from "../../../db/schema/invoices";
import { users } from "../../../db/schema/users";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { actingAdministrator } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { inspectCertificate } from "../../domain/certificate-file";
import { notFound } from "../../domain/refusal";
import { newId } from "../../platform/ids";

async function senderAddress(change: AccountChange): Promise<string> {
  const userId = await actingAdministrator(change);
  const [sender] = userId
    ? await change.tx.select({ email: users.email }).from(users).where(eq(users.id, userId))
    : [];
  if (!sender) throw notFound("administrator");
  return sender.email;
}

/** It takes the place of one that is still waiting. An approved exemption holds meanwhile. */
export async function submitCertificate(
  accountId: string,
  { filename, content }: { filename: string; content: Buffer },
  caller: Caller,
): Promise<{ certificateId: string }> {
  const file = inspectCertificate(filename, content);
  return changeAccount(accountId, caller, async (change) => {
    // No one will read the replaced file, so repeated uploads do not pile up.
    await change.tx
      .update(taxCertificates)
      .set({ status: "replaced", content: Buffer.alloc(0) })
      .where(and(eq(taxCertificates.accountId, accountId), eq(taxCertificates.status, "pending")));
    const id = newId("cert");
    await change.tx.insert(taxCertificates).values({
      ...file,
      id,
      accountId,
      content,
      status: "pending",
      submittedAt: change.now,
      senderEmail: await senderAddress(change),
    });
    change.record(`Submitted the tax certificate ${file.filename} for review.`);
    return { certificateId: id };
  });
}
