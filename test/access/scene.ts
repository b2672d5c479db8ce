import { createInvitationLink, createPasswordLink } from "../../server/accounts/one-time-links";
import { hashPassword } from "../../server/auth/passwords";
import { deleteAccount } from "../../server/operations/accounts/delete-account";
import { assignSeat } from "../../server/operations/seats/assign-seat";
import { submitCertificate } from "../../server/operations/tax/submit-certificate";
import { removeUser } from "../../server/operations/users/remove-user";
import { db, sqlClient } from "../../server/platform/database";
import { simulatedPayPalGateway } from "../../server/sandbox/paypal/simulated-gateway";
import { createEndpoint } from "../../server/webhooks/endpoints";
import { MASTERCARD, newAccount, PAYPAL, subscribedAccount, VENDOR } from "../support/accounts";
import { cookieJar, destinationOf, signInByLink } from "../support/next-request";
import { waitingOrder } from "../support/paypal";
import { joinAsMember, openAccountFor, tokenOf, updateUser } from "../support/people";

export const PDF = "%PDF-1.7\nA certificate";
const PASSWORD = "a password for tests";

export type Ids = Awaited<ReturnType<typeof recordsOf>>;

/** One record of each kind that a URL or an input can name. The spare ones may be removed. */
export async function recordsOf(account: Awaited<ReturnType<typeof subscribedAccount>>) {
  const { id: accountId } = account;
  const certificate = { filename: "certificate.pdf", content: Buffer.from(PDF) };
  const { userId } = await account.addUser();
  await assignSeat(accountId, { userId, product: "meetings" }, VENDOR);
  return {
    accountId,
    userId,
    spareUserId: (await account.addUser()).userId,
    spareAccountId: (await newAccount()).id,
    methodId: await account.addMethod(MASTERCARD),
    spareMethodId: await account.addMethod(PAYPAL),
    invoiceId: (await account.invoices())[0].id,
    paymentId: (await account.payments())[0].id,
    emailId: (await account.emails())[0].id,
    ...(await submitCertificate(accountId, certificate, VENDOR)),
    endpointId: (await createEndpoint({ url: "http://127.0.0.1:1/hook" })).id,
    consentToken: (await waitingOrder(simulatedPayPalGateway())).reference,
    invitationToken: tokenOf(await createInvitationLink(db(), { accountId, userId })),
    resetToken: tokenOf(await createPasswordLink(db(), userId)),
    list: "emails",
    name: "stripe.js",
    provider: "stripe",
    path: "accounts",
    id: "col_unknown",
  };
}

/** An account with its records, and a way to be each person who might ask for them. */
export async function setScene() {
  const [account, other, deleted] = [
    await subscribedAccount(),
    await subscribedAccount(),
    await newAccount(),
  ];
  const ids = await recordsOf(account);
  const [removed, staff] = [await account.addUser("admin"), await openAccountFor()];
  await joinAsMember(other.id, account.adminId);
  const passwordHash = await hashPassword(PASSWORD);
  await updateUser(staff.userId, { staff: true, emailVerifiedAt: new Date(), passwordHash });
  const { startPasswordSession } = await import("../../server/web/start-session");

  const signIns = {
    anonymous: () => {},
    member: () => signInByLink(ids),
    administrator: () => signInByLink({ accountId: account.id, userId: account.adminId }),
    "another account's administrator": () =>
      signInByLink({ accountId: other.id, userId: other.adminId }),
    "removed administrator": () => signInByLink({ accountId: account.id, userId: removed.userId }),
    "administrator linked to another account": () =>
      signInByLink({ accountId: other.id, userId: account.adminId }),
    "deleted account's administrator": () =>
      signInByLink({ accountId: deleted.id, userId: deleted.adminId }),
    staff: () => destinationOf(startPasswordSession({ email: staff.email, password: PASSWORD })),
    "staff by a host app's link": () => signInByLink(staff),
  };
  const cookies = new Map<string, [string, string][]>();
  for (const [person, signIn] of Object.entries(signIns)) {
    cookieJar.clear();
    await signIn();
    cookies.set(person, [...cookieJar]);
  }
  await removeUser(account.id, { userId: removed.userId }, VENDOR);
  await deleteAccount(deleted.id, { confirmName: "Test Account" }, VENDOR);

  return {
    ids,
    otherAccountId: other.id,
    deletedAccountId: deleted.id,
    people: [...cookies.keys()],
    become(person: string) {
      cookieJar.clear();
      for (const [name, value] of cookies.get(person)) cookieJar.set(name, value);
    },
  };
}

let digestQuery: string;

/** A digest of every table, the simulators' and the job queue included. Throttles count refusals. */
export async function everythingStored() {
  const sql = sqlClient();
  digestQuery ??= (
    await sql`
      select 'select ' || string_agg(format(
        '(select sum(hashtext(t::text)) from %I.%I t) as %I', schemaname, tablename, schemaname || '.' || tablename), ', ') as query
      from pg_tables
      where schemaname not in ('pg_catalog', 'information_schema') and tablename <> 'throttles'`
  )[0].query;
  return (await sql.unsafe(digestQuery, [], { prepare: true }))[0];
}
