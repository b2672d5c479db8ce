import { eq, sql } from "drizzle-orm";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { emails } from "../../db/schema/outbox";
import { startMailServer, UNKNOWN_RECIPIENT } from "../../test/support/mail-server";
import { pdfText } from "../../test/support/pdf-text";
import { sampleEmail } from "../../test/support/sample-emails";
import { sampleInvoice } from "../../test/support/sample-invoices";
import { db } from "../platform/database";
import { newId } from "../platform/ids";
import { inserts } from "../platform/rows";
import { runTogether } from "../platform/statements";
import { sendEmail } from "./send-email";
import { closeMailer, verifySmtp } from "./transport";

let server;

async function queue(kind, changes = {}) {
  const id = newId("eml");
  await runTogether(db(), inserts(emails, [{ ...sampleEmail(kind)[0], id, ...changes }]));
  return id;
}

async function stored(id) {
  const [email] = await db().select().from(emails).where(eq(emails.id, id));
  return email;
}

beforeAll(async () => {
  await db()
    .insert(accounts)
    .values({ id: "acct_sample", name: "Demo Office", createdAt: new Date() });
  await runTogether(db(), inserts(invoices, [sampleInvoice()]));
});

beforeEach(async () => {
  server = await startMailServer();
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${server.port}`);
  vi.stubEnv("MAIL_FROM", "Demo Billing <billing@vendor.example>");
  vi.stubEnv("PERSEAT_URL", "https://billing.example");
});

afterEach(async () => {
  closeMailer();
  await server.stop();
  vi.unstubAllEnvs();
});

test("a receipt arrives once, in HTML and text, with its invoice attached", async () => {
  const id = await queue("payment_receipt");
  await sendEmail(id);
  await sendEmail(id);

  expect(server.received).toHaveLength(1);
  const [{ recipients, mail }] = server.received;
  expect(recipients).toEqual(["admin@office.example"]);
  expect(mail).toMatchObject({
    subject: "Payment receipt for Demo Office (INV-000042)",
    messageId: `<${id}@billing.example>`,
    from: { value: [{ name: "Demo Billing", address: "billing@vendor.example" }] },
    replyTo: { value: [{ address: "support@vendor.example" }] },
    html: expect.stringContaining("USD 57.80"),
    text: expect.stringContaining("Total: USD 57.80"),
    attachments: [{ filename: "INV-000042.pdf", contentType: "application/pdf" }],
  });
  expect(await pdfText(mail.attachments[0].content)).toContain("Total USD 57.80");
  expect(await stored(id)).toMatchObject({ sentAt: expect.any(Date), attempts: 1 });
});

test("a mail server that is down delays an email and does not lose it", async () => {
  const id = await queue("sms_low");
  await verifySmtp();
  await server.stop();
  await expect(verifySmtp()).rejects.toThrow("ECONNREFUSED");
  await expect(sendEmail(id)).rejects.toThrow("ECONNREFUSED");
  expect(await stored(id)).toMatchObject({
    sentAt: null,
    attempts: 1,
    lastError: expect.stringContaining("ECONNREFUSED"),
  });

  server = await startMailServer(server.port);
  await sendEmail(id);
  expect(server.received).toHaveLength(1);
  expect(await stored(id)).toMatchObject({
    sentAt: expect.any(Date),
    attempts: 2,
    lastError: null,
  });
});

test("an outage that outlasts a job's retries hands the email to a fresh job", async () => {
  const id = await queue("sms_low", { attempts: 19 });
  await server.stop();
  await sendEmail(id);
  const jobs = await db().execute(sql`select payload from graphile_worker._private_jobs`);
  expect([...jobs]).toEqual([{ payload: { emailId: id } }]);
  expect(await stored(id)).toMatchObject({ sentAt: null, attempts: 20 });
});

test("an address that does not exist is not tried for ever", async () => {
  const id = await queue("sms_low", { to: UNKNOWN_RECIPIENT, attempts: 19 });
  await expect(sendEmail(id)).rejects.toThrow("550");
  expect((await stored(id)).lastError).toContain("No such user");
});

test("an account name cannot add headers or recipients", async () => {
  await sendEmail(
    await queue("sms_low", { accountName: "Café 北京\r\nBcc: other@office.example\r\n\r\nHi" }),
  );
  const [{ recipients, mail }] = server.received;
  expect(recipients).toEqual(["admin@office.example"]);
  expect(mail.headers.has("bcc")).toBe(false);
  expect(mail.subject).toBe("Café 北京 Bcc: other@office.example Hi is low on SMS credits");
});

test("in live mode a one-time link is sent, then removed from the database", async () => {
  vi.stubEnv("PERSEAT_MODE", "live");
  const id = await queue("password_reset");
  await sendEmail(id);
  expect(server.received[0].mail.text).toContain("token=secret");
  expect((await stored(id)).message).toEqual({
    kind: "password_reset",
    url: "https://billing.example",
  });
});

test("without SMTP the sandbox keeps the email, link and all, for its mailbox", async () => {
  vi.stubEnv("SMTP_URL", "");
  const id = await queue("password_reset");
  await sendEmail(id);
  expect(await stored(id)).toMatchObject({
    sentAt: expect.any(Date),
    message: { url: expect.stringContaining("token=secret") },
  });
});

test("without SMTP live mode keeps the email waiting, and says why", async () => {
  vi.stubEnv("SMTP_URL", "");
  vi.stubEnv("PERSEAT_MODE", "live");
  const id = await queue("sms_low");
  await expect(sendEmail(id)).rejects.toThrow("SMTP_URL is not set");
  expect((await stored(id)).sentAt).toBeNull();
});
