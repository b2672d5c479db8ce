import { emails } from "../../db/schema/outbox";
import type { Message } from "../domain/messages";
import type { Queryable } from "../platform/database";
import { newId } from "../platform/ids";
import { enqueue, type Priority } from "../platform/jobs";
import { insertRows } from "../platform/rows";

export type OutgoingEmail = {
  to: string;
  message: Message;
  createdAt: Date;
  accountId?: string;
  accountName?: string;
  invoiceId?: string;
};

/** The emails are sent only if the transaction commits. */
export async function queueEmails(
  tx: Queryable,
  outgoing: OutgoingEmail[],
  priority?: Priority,
): Promise<void> {
  const rows = outgoing.map((email) => ({ ...email, id: newId("eml") }));
  await insertRows(tx, emails, rows);
  await enqueue(
    tx,
    rows.map(({ id }) => ({ name: "send-email", payload: { emailId: id }, priority })),
  );
}
