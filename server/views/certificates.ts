import { desc, eq, getTableColumns } from "drizzle-orm";
import { taxCertificates } from "../../db/schema/invoices";
import type { AccountState } from "../accounts/state";
import { addMs } from "../domain/calendar";
import { notFound } from "../domain/refusal";
import type { ExemptionKind } from "../domain/types";
import { db, type Queryable } from "../platform/database";

const { content, ...columns } = getTableColumns(taxCertificates);

/** All but the file, which can be megabytes long. */
export const CERTIFICATE_COLUMNS = columns;

export type Certificate = Omit<typeof taxCertificates.$inferSelect, "content">;

export type TaxStatus = {
  accountId: string;
  /** The latest approval. `lastDay` is an instant on its last day. */
  exemption: { kind: ExemptionKind; lastDay: Date | null; ended: boolean } | null;
  latest: Pick<
    Certificate,
    "id" | "filename" | "status" | "submittedAt" | "rejectionReason"
  > | null;
};

export async function readCertificate(tx: Queryable, certificateId: string): Promise<Certificate> {
  const [certificate] = await tx
    .select(columns)
    .from(taxCertificates)
    .where(eq(columns.id, certificateId));
  if (!certificate) throw notFound("certificate");
  return certificate;
}

export async function readTaxStatus({
  account,
  now,
}: Pick<AccountState, "account" | "now">): Promise<TaxStatus> {
  const { id, filename, status, submittedAt, rejectionReason } = columns;
  const [latest = null] = await db()
    .select({ id, filename, status, submittedAt, rejectionReason })
    .from(taxCertificates)
    .where(eq(columns.accountId, account.id))
    .orderBy(desc(columns.seq))
    .limit(1);
  const { taxExemption } = account;
  const until = taxExemption?.until ? new Date(taxExemption.until) : null;
  const exemption = taxExemption && {
    kind: taxExemption.kind,
    lastDay: until && addMs(until, -1),
    ended: until !== null && until <= now,
  };
  return { accountId: account.id, exemption, latest };
}
