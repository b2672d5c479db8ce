import { eq, sql } from "drizzle-orm";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { accounts } from "../../../db/schema/accounts";
import { refunds } from "../../../db/schema/payments";
import { newAccount, PAYPAL, STAFF, subscribedAccount } from "../../../test/support/accounts";
import { runJobs } from "../../../test/support/jobs";
import { startMailServer } from "../../../test/support/mail-server";
import { webhookReceiver } from "../../../test/support/webhook-receiver";
import { sendEmail } from "../../mail/send-email";
import { closeMailer } from "../../mail/transport";
import { db } from "../../platform/database";
import { enqueue } from "../../platform/jobs";
import { listFailingJobs } from "../../reports/failing-jobs";
import { countQueues, listQueue } from "../../reports/queues";
import { listUnpaidAccounts } from "../../reports/unpaid-accounts";
import { deliverAndHandle } from "../../sandbox/deliver-event";
import { simulatorFor } from "../../sandbox/simulators";
import { createEndpoint, deleteEndpoint } from "../../webhooks/endpoints";
import { refundInvoice } from "../invoices/refund-invoice";
import { markInvoicePaid } from "./mark-invoice-paid";
import { recheckPayment } from "./recheck-payment";
import { discardDelivery, replayDelivery } from "../../webhooks/resolve-delivery";
import { discardEmail, retryEmail } from "../../mail/resolve-email";
import { discardJob, retryJob } from "./resolve-job";
import { retryAccount } from "./retry-account";
import { reviewDispute } from "./review-dispute";
import { markRefundReviewed, retryRefund } from "./review-refund";
import { settleUnknownPayment } from "./settle-unknown-payment";

const stripe = simulatorFor("stripe");
const paypal = simulatorFor("paypal");
const queue = async (name) => (await listQueue(name, undefined)).rows;
const refunded = async (account) => (await account.charges()).map((charge) => charge.refunded);

async function failRefundOf(account, provider) {
  const [{ id, reference }] = await db()
    .select()
    .from(refunds)
    .where(eq(refunds.accountId, account.id));
  await deliverAndHandle(provider, await simulatorFor(provider).failRefund(reference));
  return id;
}

afterEach(() => void vi.unstubAllEnvs());

test("a failed refund is made again once, though two people ask at once", async () => {
  const account = await subscribedAccount();
  await refundInvoice({ invoiceId: (await account.invoices())[0].id, amount: 1000 }, STAFF);
  const refundId = await failRefundOf(account, "stripe");
  expect(await queue("refunds")).toMatchObject([{ id: refundId, account: { id: account.id } }]);

  const tries = await Promise.allSettled([1, 2].map(() => retryRefund({ refundId }, STAFF)));
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect([await refunded(account), await queue("refunds")]).toEqual([[1000], []]);
});

test("a payment that bought nothing is refunded again, though it has no invoice", async () => {
  const account = await subscribedAccount({ paymentMethod: PAYPAL });
  await account.setBehavior("charge_then_drop", { times: 1 });
  await account.moveTo("2026-10-02T10:00:00Z");
  await paypal.forgetKeys();
  const [unknown] = await queue("payments");
  await db().execute(
    sql`update payments set needs_staff = true, check_at = null where id = ${unknown.id}`,
  );
  await settleUnknownPayment({ paymentId: unknown.id, outcome: "not_paid" }, STAFF);
  await runJobs();

  const refundId = await failRefundOf(account, "paypal");
  expect(await queue("refunds")).toMatchObject([{ origin: "unapplied", invoiceId: null }]);
  expect(await refunded(account)).toEqual([0, 0, 0]);
  await retryRefund({ refundId }, STAFF);
  expect([await refunded(account), await queue("refunds")]).toEqual([[0, 3600, 0], []]);
});

test("a refund made at the provider waits to be reviewed, and cannot be repeated", async () => {
  const account = await subscribedAccount();
  await deliverAndHandle(
    "stripe",
    await stripe.refundInDashboard((await account.charges())[0].reference, 500),
  );
  const [{ id: refundId }] = await queue("refunds");
  await expect(retryRefund({ refundId }, STAFF)).rejects.toThrow("has not failed");
  await markRefundReviewed({ refundId }, STAFF);
  expect([await refunded(account), await queue("refunds")]).toEqual([[500], []]);
});

test("a reviewed dispute comes back with its outcome", async () => {
  const [charge] = await (await subscribedAccount()).charges();
  await deliverAndHandle("stripe", await stripe.openDispute(charge.reference));
  const [{ reference }] = await queue("disputes");
  await reviewDispute({ reference, status: "open" });
  expect(await queue("disputes")).toEqual([]);
  await deliverAndHandle("stripe", await stripe.closeDispute(charge.reference, "lost"));
  await expect(reviewDispute({ reference, status: "open" })).rejects.toThrow("has changed");
  expect(await countQueues()).toMatchObject({ disputes: 1 });
});

test("checking a payment again ends it once the provider answers", async () => {
  const account = await subscribedAccount();
  await account.setBehavior("unreachable");
  await account.moveTo("2026-10-02T10:00:00Z");
  const [{ id }] = await queue("payments");
  await expect(recheckPayment(id)).rejects.toThrow("still unknown");
  await account.setBehavior("succeed");
  expect(await recheckPayment(id)).toBe("succeeded");
  expect([await queue("payments"), (await account.charges()).length]).toEqual([[], 2]);
});

test("the unpaid queue goes on after an account that has paid meanwhile", async () => {
  const [first, second] = [
    await subscribedAccount({ at: "2026-08-02T10:00:00Z" }),
    await subscribedAccount(),
  ];
  for (const account of [first, second]) await account.setBehavior("decline");
  await first.moveTo("2026-09-02T10:00:00Z");
  await second.moveTo("2026-10-02T10:00:00Z");
  const unpaid = async (cursor = undefined) =>
    (await listUnpaidAccounts(cursor)).rows.map(({ account }) => account.id);
  expect(await unpaid()).toEqual([first.id, second.id]);

  await markInvoicePaid({ invoiceId: (await first.invoices())[1].id, paidWith: "Cheque" }, STAFF);
  expect(await unpaid(`${Date.parse("2026-09-02T10:00:00Z")}.${first.id}`)).toEqual([second.id]);
  expect(await countQueues()).toMatchObject({ unpaid: 1 });
});

test("a failing email is sent now, or discarded and never sent", async () => {
  const [[kept], [dropped]] = [
    await (await subscribedAccount()).emails(),
    await (await subscribedAccount()).emails(),
  ];
  const down = await startMailServer();
  await down.stop();
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${down.port}`);
  vi.stubEnv("MAIL_FROM", "billing@vendor.example");
  for (const { id } of [kept, dropped])
    await expect(retryEmail(id)).rejects.toThrow("ECONNREFUSED");
  expect(await countQueues()).toMatchObject({ emails: 2 });

  const server = await startMailServer(down.port);
  onTestFinished(async () => (closeMailer(), await server.stop()));
  await discardEmail(dropped.id);
  await sendEmail(dropped.id);
  await retryEmail(kept.id);
  expect(server.received.map(({ recipients }) => recipients)).toEqual([[kept.to]]);
  expect(await queue("emails")).toEqual([]);
});

test("a failing webhook is delivered now, or discarded and not tried again", async () => {
  const receiver = await webhookReceiver();
  receiver.status = 500;
  const endpoint = await createEndpoint({ url: receiver.url });
  await subscribedAccount();
  await runJobs();
  const [first, ...others] = await queue("webhooks");
  await expect(replayDelivery(first.id)).rejects.toThrow("500");

  receiver.status = 204;
  receiver.received.length = 0;
  for (const { id } of others) await discardDelivery(id);
  await replayDelivery(first.id);
  await runJobs({ delayedToo: true });
  expect(receiver.received.map(({ body }) => body)).toEqual([first.body]);
  expect(await queue("webhooks")).toEqual([]);
  await deleteEndpoint(endpoint.id);
});

test("a job that was given up can be revived, and discarded only if no money depends on it", async () => {
  await db().execute(
    sql`select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`,
  );
  await enqueue(db(), [
    { name: "advance-refund", payload: { refundId: "ref_1" } },
    { name: "remove-provider-method", payload: { provider: "stripe", reference: "pm_1" } },
  ]);
  await db().execute(
    sql`select from graphile_worker.permanently_fail_jobs(array(select id from graphile_worker.jobs), 'Down')`,
  );
  const { rows } = await listFailingJobs(undefined);
  const [refund, removal] = rows.toSorted((a, b) => a.name.localeCompare(b.name));
  expect(refund).toMatchObject({
    payload: { refundId: "ref_1" },
    lastError: "Down",
    nextTryAt: null,
    dispensable: false,
  });

  await expect(discardJob(refund.seq)).rejects.toThrow("money depends on it");
  await discardJob(removal.seq);
  await retryJob(refund.seq);
  expect((await listFailingJobs(undefined)).rows).toMatchObject([
    { seq: refund.seq, attempts: 0, nextTryAt: expect.any(String) },
  ]);
});

test("a stuck account leaves the queue once its events run, and counts stop at a hundred", async () => {
  const { id } = await newAccount();
  await db().update(accounts).set({ timelineError: "Broken" }).where(eq(accounts.id, id));
  expect(await queue("accounts")).toMatchObject([{ account: { id }, timelineError: "Broken" }]);
  await retryAccount(id);
  expect(await queue("accounts")).toEqual([]);

  const stuck = (_, index) => ({
    id: `stuck_${index}`,
    name: "Stuck",
    createdAt: new Date(),
    timelineError: "Broken",
  });
  await db()
    .insert(accounts)
    .values(Array.from({ length: 120 }, stuck));
  expect(await countQueues()).toMatchObject({ accounts: 100 });
  const { nextCursor } = await listQueue("accounts", undefined);
  expect((await listQueue("accounts", nextCursor)).rows[0].id).toBe("stuck_25");
});
