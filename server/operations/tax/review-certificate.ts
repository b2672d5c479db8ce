import { eq } from "drizzle-orm";
import type { z } from "zod";
import { taxCertificates } from "../../../db/schema/invoices";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { changeAccount } from "../../billing/change-account";
import { addDays, formatDate } from "../../domain/calendar";
import type { Message } from "../../domain/messages";
import { invalidField, Refusal } from "../../domain/refusal";
import { db } from "../../platform/database";
import { readCertificate } from "../../views/certificates";
import type {
  approveCertificateSchema,
  reviewCertificateSchema,
} from "./review-certificate.schema";

function approve(
  change: AccountChange,
  { kind, lastDay }: z.output<typeof approveCertificateSchema>,
): Message {
  const end = lastDay ? addDays(new Date(lastDay), 1) : null;
  if (end && end <= change.now) throw invalidField("lastDay", "That day has already passed.");
  const until = end && end.toISOString();
  change.account.taxExemption = { kind, until };
  const term = lastDay ? `, through ${formatDate(lastDay)}` : "";
  const as = kind === "exempt" ? "tax-exempt" : "reverse-charged";
  change.record(`Approved the tax certificate as ${as}${term}.`, { alert: true });
  return { kind: "certificate_approved", exemption: kind, until };
}

function reject(change: AccountChange, reason: string): Message {
  change.record(`Rejected the tax certificate: ${reason}`, { alert: true });
  return { kind: "certificate_rejected", reason };
}

/** A rejection leaves an earlier approval in force. A deleted account is told nothing. */
export async function reviewCertificate(
  review: z.output<typeof reviewCertificateSchema>,
  caller: Caller,
): Promise<void> {
  const { certificateId } = review;
  const { accountId } = await readCertificate(db(), certificateId);

  async function decide(change: AccountChange): Promise<void> {
    const { status, senderEmail } = await readCertificate(change.tx, certificateId);
    if (status !== "pending")
      throw new Refusal("conflict", `This certificate has already been ${status}.`);
    const approved = review.decision === "approve";
    const message = approved ? approve(change, review) : reject(change, review.reason);
    await change.tx
      .update(taxCertificates)
      .set({
        status: approved ? "approved" : "rejected",
        rejectionReason: approved ? null : review.reason,
        reviewedAt: change.now,
      })
      .where(eq(taxCertificates.id, certificateId));
    if (!change.account.deletedAt) change.email([{ address: senderEmail }], message);
  }

  await changeAccount(accountId, caller, decide, { evenIfDeleted: true });
}
