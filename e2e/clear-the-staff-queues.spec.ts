import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { staffPaths } from "../server/domain/paths";
import { freePort } from "../server/startup/free-port";
import { startMailServer } from "../test/support/mail-server";
import { test } from "./support/own-installation";
import { amountsTaken } from "./support/pay";
import { button, expectToast, FIRST_RENEWAL, openDialog, THREE_SEATS } from "./support/staff";
import { expect, expectAccessible } from "./support/test";

// One after another, so that they share one installation.
test.describe.configure({ mode: "default" });

const payingWith = (token, name) => ({
  name,
  subscription: { ...THREE_SEATS.subscription, token },
});
const rowOf = (scope, name) => scope.getByRole("row").filter({ hasText: name });

test("staff settle payments of unknown outcome, and no one pays twice", async ({
  page,
  createAccount,
  installation: { sql },
}) => {
  async function renewWith(behavior, options) {
    const account = await createAccount(options);
    await account.setBehavior(behavior);
    await account.moveClock(FIRST_RENEWAL);
    await account.setBehavior("succeed");
    return account;
  }
  await page.goto(staffPaths.accounts);
  const paid = await renewWith("charge_then_drop", payingWith("paypal_approved", "Answer Lost"));
  const unpaid = await renewWith("unreachable", payingWith("pm_card_visa", "Never Reached"));
  const late = await renewWith("charge_then_drop", payingWith("pm_card_visa", "Answer Late"));
  const queue = page.getByRole("link", { name: "Unknown payments" });
  await queue.click();
  await expect(queue).toContainText("3 waiting");
  await expect(rowOf(page, paid.name)).toContainText("the connection broke before an answer came");
  await expectAccessible(page);

  const dialog = await openDialog(button(rowOf(page, paid.name), "Settle"));
  await expect(dialog.getByLabel("It was not paid")).toBeDisabled();
  await expect(dialog).toContainText("not paid before Oct 3, 2026, 10:00 UTC");
  const [purchase, renewal] = await sql`
    select id from sandbox.objects where kind = 'order' and data ->> 'referenceId' = ${paid.id} order by seq`;
  for (const [typed, objection] of [
    ["", "Enter the provider's id"],
    [purchase.id, "does not confirm that this id paid this payment"],
  ]) {
    await dialog.getByLabel("PayPal order id").fill(typed);
    await button(dialog, "Settle as paid").click();
    await expect(dialog.getByRole("alert")).toContainText(objection);
  }
  await dialog.getByLabel("PayPal order id").fill(renewal.id);
  await button(dialog, "Settle as paid").click();
  await expectToast(page, "The payment is settled as paid.");
  await expect(queue).toContainText("2 waiting");

  await button(rowOf(page, late.name), "Check again").click();
  await expectToast(page, "The provider has answered: it is paid.");

  await page.getByRole("link", { name: unpaid.name }).click();
  await expect(page.getByText("The outcome of a payment of USD 36.00 is unknown")).toBeVisible();
  await button(page, "Settle").click();
  await dialog.getByLabel("It was not paid").check();
  await button(dialog, "Settle as not paid").click();
  await expectToast(page, "The payment is settled as not paid.");
  await expect(queue).not.toContainText("waiting");
  expect(await amountsTaken(unpaid)).toEqual([3600]);
  await unpaid.moveClock(FIRST_RENEWAL);

  for (const account of [paid, unpaid, late]) {
    expect(await amountsTaken(account)).toEqual([3600, 3600]);
    expect((await account.invoices())[0]).toMatchObject({ type: "renewal", status: "paid" });
  }
});

test("staff review a dispute, and repeat and then dismiss a failed refund", async ({
  page,
  perseat,
  createAccount,
  withWorker,
  installation: { sql },
}) => {
  const disputed = await createAccount(payingWith("pm_card_createDispute", "Charged Back"));
  const refunded = await createAccount(payingWith("pm_card_refundFail", "Closed Card"));
  const [[disputedInvoice], [invoice]] = [await disputed.invoices(), await refunded.invoices()];
  const failedRefunds = () => sql`select from refunds where status = 'failed'`;

  await withWorker(async () => {
    await perseat.refundInvoice(invoice.id, { amount: 1000 });
    await expect.poll(failedRefunds).toHaveLength(1);
    await page.goto(staffPaths.refunds);
    await expect(rowOf(page, refunded.name)).toContainText(`USD 10.00${invoice.number}Failed`);
    await expectAccessible(page);
    await button(await openDialog(button(page, "Refund again")), "Refund USD 10.00").click();
    await expect.poll(failedRefunds).toHaveLength(2);
    await expect.poll(() => sql`select from disputes`).toHaveLength(1);
  });
  await page.reload();
  await button(await openDialog(button(page, "Dismiss")), "Dismiss refund").click();
  await expect(page.getByText("No refund needs a look")).toBeVisible();
  expect(await refunded.charges()).toMatchObject([{ amount: 3600, refunded: 0 }]);

  await page.getByRole("link", { name: "Disputes" }).click();
  await expect(rowOf(page, disputed.name)).toContainText("Fraudulent");
  await expectAccessible(page);
  await page.getByRole("link", { name: disputedInvoice.number }).click();
  await expect(button(page, "Refund")).toHaveAccessibleDescription(/its payment is disputed/);
  await page.goBack();
  await button(page, "Mark reviewed").click();
  await expect(page.getByText("No dispute is waiting")).toBeVisible();
  await expectAccessible(page);
});

test("staff retry and discard failing jobs, emails and webhooks", async ({
  page,
  perseat,
  createAccount,
  withWorker,
  installation: { sql, mailPort },
}) => {
  const hookPort = await freePort();
  await page.goto(staffPaths.webhooks);
  const dialog = await openDialog(button(page, "Add endpoint"));
  await dialog.getByLabel("URL").fill(`http://127.0.0.1:${hookPort}/`);
  await button(dialog, "Add endpoint").click();
  await page.waitForURL(staffPaths.endpoint("*"));
  const endpointPage = page.url();

  const account = await createAccount({ ...THREE_SEATS, name: "Out Of Reach" });
  await perseat.refundInvoice((await account.invoices())[0].id, { amount: 500 });
  await perseat.removePaymentMethod(account.id, (await account.paymentMethods())[0].id);
  // The simulators cannot be made to fail these calls, so the queue is told that they failed.
  await sql`
    select from graphile_worker.permanently_fail_jobs(array(
      select id from graphile_worker.jobs where task_identifier in ('advance-refund', 'remove-provider-method')
    ), 'Stripe: connect ETIMEDOUT')`;
  const [jobs, emails, webhooks] = ["Jobs", "Emails", "Webhooks"].map((name) =>
    rowOf(page.getByRole("region", { name }), account.name),
  );

  await page.goto(staffPaths.failures);
  const payout = jobs.filter({ hasText: "Pay out a refund" });
  await expect(payout).toContainText("Given up");
  await expect(button(payout, "Discard")).toHaveCount(0);
  await button(payout, "Retry now").click();
  await expect(payout).toContainText("Queued");
  await button(await openDialog(button(jobs, "Discard")), "Discard job").click();
  await expect(jobs).toHaveCount(1);

  const untried = () => sql`
    select from graphile_worker.jobs where attempts = 0 and run_at <= now() or locked_at is not null`;
  await withWorker(() => expect.poll(untried).toHaveLength(0));
  await sql`update accounts set timeline_error = 'The database was away' where id = ${account.id}`;
  await page.reload();
  await expect(page.getByText("No job is failing")).toBeVisible();
  await expect(emails).toHaveCount(2);
  await expectAccessible(page);

  await button(rowOf(page, "The database was away"), "Retry now").click();
  await expect(page.getByText("No account is stuck")).toBeVisible();

  const confirmation = emails.filter({ hasText: "Order confirmation" });
  await button(confirmation, "Retry now").click();
  await expectToast(page, "It was not sent. The connection was refused");
  const mailServer = await startMailServer(mailPort);
  const heard = [];
  const hostApp = createServer(async (request, response) => {
    heard.push(JSON.parse(await text(request)).type);
    response.end();
  });
  await once(hostApp.listen(hookPort, "127.0.0.1"), "listening");
  try {
    await button(confirmation, "Retry now").click();
    await expect(emails).toHaveCount(1);
    await openDialog(button(emails, "Discard"));
    await button(dialog, "Discard email").click();
    await expectToast(page, "The email is discarded.");
    await expect(dialog).toBeHidden();
    await expect(emails).toHaveCount(0);

    const [paid, updated] = ["invoice.paid", "subscription.updated"].map((type) =>
      webhooks.filter({ hasText: type }),
    );
    await button(paid, "Retry now").click();
    await expect(paid).toHaveCount(0);
    await openDialog(button(updated, "Discard"));
    await button(dialog, "Discard webhook").click();
    await expectToast(page, "The webhook is discarded.");
    await expect(dialog).toBeHidden();
    await expect(updated).toHaveCount(0);
    expect(heard).toEqual(["invoice.paid"]);
    expect(mailServer.received.map(({ mail }) => mail.subject)).toEqual([
      expect.stringContaining("Order confirmation"),
    ]);

    await page.goto(endpointPage);
    const discarded = rowOf(page, "subscription.updated");
    await expect(discarded).toContainText("Discarded");
    await expectAccessible(page);
    await button(discarded, "Replay").click();
    await expect(discarded).toContainText("Delivered");
    expect(heard).toEqual(["invoice.paid", "subscription.updated"]);
  } finally {
    hostApp.close();
    await mailServer.stop();
  }
  await button(page, "Disable").click();
  await expect(button(page, "Enable")).toBeVisible();
  expect((await perseat.listWebhookEndpoints()).data).toMatchObject([{ enabled: false }]);
  await button(await openDialog(button(page, "Delete")), "Delete endpoint").click();
  await expect(page.getByText("No endpoints yet")).toBeVisible();
});

test("the daily check names the account whose books do not add up", async ({
  page,
  createAccount,
  installation: { sql },
}) => {
  const account = await createAccount({ name: "Tampered With" });
  await sql`update accounts set sms_credits = 26 where id = ${account.id}`;
  await page.goto(staffPaths.check);
  await button(page, "Run check now").click();
  await expect(rowOf(page, account.name)).toContainText("the entries come to 25SMS credits");
  await expectAccessible(page);

  // Without a connection the page stays, and does not give way to the browser's error.
  await page.context().setOffline(true);
  await button(page, "Run check now").click();
  await expectToast(page, "The connection was lost.");
  await page.context().setOffline(false);
  await sql`update accounts set sms_credits = 25 where id = ${account.id}`;
  await button(page, "Run check now").click();
  await expect(page.getByText("The books add up")).toBeVisible();
});

test("staff fill in the import template with thousands of rows, and watch it go in", async ({
  page,
  installation: { sql },
}) => {
  await page.goto(staffPaths.import);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download template" }).click();
  const header = await readFile(await (await download).path(), "utf8");
  const rows = Array.from(
    { length: 3000 },
    (_, n) => `old-${n},Company ${n},Demo Admin,admin${n}@customer.example,monthly,2090-01-15,2`,
  );
  const buffer = Buffer.from(header + rows.join("\r\n"));
  await expect(page.getByLabel("File")).toBeEnabled();
  await page.getByLabel("File").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
  await button(page, "Check file (dry run)").click();
  await expect(page.getByRole("region", { name: "Summary" })).toContainText("USD 72,000.00");

  // The lock holds the import up, so that its progress can be seen on any machine.
  await sql.begin(async (locked) => {
    await locked`insert into accounts (id, name, external_id, created_at) values ('acct_in_the_way', 'In the way', 'old-2999', now())`;
    await button(page, "Import 3,000 accounts").click();
    await expect(page.getByRole("progressbar")).toHaveAttribute(
      "aria-valuetext",
      "2,000 of 3,000 rows",
    );
    await expectAccessible(page);
    await locked`delete from accounts where id = 'acct_in_the_way'`;
  });
  await expect(page.getByText("Import complete")).toBeVisible();
  expect(await sql`select count(*)::int from accounts where external_id like 'old-%'`).toEqual([
    { count: 3000 },
  ]);
});
