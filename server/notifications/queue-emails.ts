import { emails } from "../../db/schema/outbox";
import type { Message } from "../domain/messages";
import { newId } from "../platform/ids";
import { jobWrites, type Priority } from "../platform/jobs";
import { inserts } from "../platform/rows";
import type { Statement } from "../platform/statements";

export type OutgoingEmail = {
  to: string;
  message: Message;
  createdAt: Date;
  accountId?: string;
  accountName?: string;
  invoiceId?: string;
};

/** The emails are sent only if the transaction that runs these commits. */
export function emailWrites(outgoing: OutgoingEmail[], priority?: Priority): Statement[] {
  const rows = outgoing.map((email) => ({ ...email, id: newId("eml") }));
  return [
    ...inserts(emails, rows),
    ...jobWrites(
      rows.map(({ id }) => ({ name: "send-email", payload: { emailId: id }, priority })),
    ),
  ];
}
