import { sql } from "drizzle-orm";
import { accounts, activity, memberships } from "../../db/schema/accounts";
import { creditEntries } from "../../db/schema/credits";
import { paymentMethods } from "../../db/schema/payments";
import { mrrChanges, subscriptions } from "../../db/schema/subscriptions";
import { users } from "../../db/schema/users";
import type { Transaction } from "../platform/database";
import { inserts } from "../platform/rows";
import { runTogether } from "../platform/statements";
import { fault, FileRefused } from "./faults";
import type { SubscriberRecords } from "./subscriber-records";

export async function prepareToWrite(tx: Transaction): Promise<void> {
  // A second import waits here, and then finds the accounts that the first one made.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('perseat import'))`);
  // A foreign-key check that was planned while its table was small would read it whole for every row.
  await runTogether(tx, [{ sql: "discard plans", params: [] }]);
}

export async function writeRecords(tx: Transaction, batch: SubscriberRecords[]): Promise<void> {
  if (batch.length === 0) return;
  const all = <Key extends keyof SubscriberRecords>(key: Key) => batch.map((each) => each[key]);
  await runTogether(tx, inserts(accounts, all("account"))).catch(refuseTakenExternalId);
  const userIds = await findOrAddUsers(tx, all("user"));
  const admins = batch.map(({ membership, user }) => ({
    ...membership,
    userId: userIds.get(user.email) ?? user.id,
  }));
  await runTogether(tx, [
    ...inserts(memberships, admins),
    ...inserts(subscriptions, all("subscription")),
    ...inserts(paymentMethods, all("methods").flat()),
    ...inserts(creditEntries, all("creditEntries").flat()),
    ...inserts(mrrChanges, all("mrrChanges").flat()),
    ...inserts(activity, all("activity")),
  ]);
}

/** Ids by email address. Someone who can already sign in keeps their name and password. */
async function findOrAddUsers(
  tx: Transaction,
  people: SubscriberRecords["user"][],
): Promise<Map<string, string>> {
  await tx.execute(sql`
    insert into ${users} (id, email, name)
    select * from json_to_recordset(${JSON.stringify(people)}::text::json)
      as given(id text, email text, name text)
    on conflict (email) do nothing`);
  const emails = sql.param(people.map(({ email }) => email));
  const found = await tx
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(sql`${users.email} = any(${emails}::text[])`);
  return new Map(found.map(({ id, email }) => [email, id]));
}

function refuseTakenExternalId(error: Error & { constraint_name?: string }): never {
  if (error.constraint_name !== "accounts_externalId_unique") throw error;
  const message = "An account with one of the file's external ids was made during the import.";
  throw new FileRefused(fault(`${message} Run it again.`));
}
