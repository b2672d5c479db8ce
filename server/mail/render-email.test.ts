import { expect, test } from "vitest";
import { SAMPLE_MESSAGES, sampleEmail } from "../../test/support/sample-emails";
import { settings } from "../platform/settings";
import { renderEmail } from "./render-email";

const KINDS = Object.keys(SAMPLE_MESSAGES);
const rendered = (kind, changes = {}) => renderEmail(...sampleEmail(kind, changes));

test.each(KINDS)("%s names seller and account, and has one link in both parts", async (kind) => {
  const { subject, html, text } = await rendered(kind);
  const links = [...html.matchAll(/href="([^"]+)"/g)].map(([, url]) =>
    url.replaceAll("&amp;", "&"),
  );
  expect(links).toEqual([expect.stringMatching(/^https?:\/\//)]);
  expect(text).toContain(`: ${links[0]}\n`);
  for (const part of [html, text]) expect(part).toMatch(/Demo Vendor.*Demo Office/s);
  expect(subject + text).not.toMatch(/undefined|null|NaN|false|[<>]/);
});

test("each kind has a subject of its own, and only a purchase is an order confirmation", async () => {
  const subjects = await Promise.all(KINDS.map(async (kind) => (await rendered(kind)).subject));
  expect(new Set(subjects).size).toBe(KINDS.length);
  expect(subjects.filter((subject) => subject.includes("Order confirmation"))).toEqual([
    "Order confirmation for Demo Office (INV-000042)",
  ]);
});

test("a receipt says which method paid and why, and lists the invoice", async () => {
  const { text, attachments } = await rendered("payment_receipt");
  expect(text).toContain("secondary method, Visa ending in 4242");
  expect(text).toContain("Mastercard ending in 4444: The card has expired.");
  expect(text).toContain("Tax (6.25%): USD 3.40\nTotal: USD 57.80");
  expect(text).toContain(
    `${settings().publicUrl}/accounts/acct_sample/billing/transactions/inv_sample`,
  );
  expect(attachments).toEqual([{ filename: "INV-000042.pdf" }]);
  expect((await rendered("payment_receipt", { passedOver: [] })).text).not.toContain("secondary");
});

test("an advance notice gives the amount, the date and how to cancel", async () => {
  const { text, attachments } = await rendered("advance_notice");
  expect(text).toMatch(/USD 57\.80 will be due on Apr 10, 2027, 09:00 UTC.*Cancel subscription/s);
  expect(attachments).toEqual([]);
  expect((await rendered("advance_notice", { method: null })).text).toContain("please add one");
});

test("a failure notice gives the deadlines only where seats are at stake", async () => {
  expect((await rendered("payment_failed")).text).toMatch(
    /suspended on: Mar 17, 2027.*lost on: Mar 24, 2027/s,
  );
  const last = await rendered("payment_failed", { failures: [], suspendAt: null, lapseAt: null });
  expect(last.text).toMatch(/no payment method on file.*last invoice/s);
  expect(last.text).not.toMatch(/suspended|lost/);
});

test("a fee invoice email totals each currency apart", async () => {
  expect((await rendered("fee_invoice")).text).toContain(
    "Fees in JPY (12 transactions): JPY 360\nFees in USD (503 transactions): USD 500.75",
  );
});

test("markup in names and reasons stays text", async () => {
  const markup = `<img src=x> & "Sons"`;
  const [email] = sampleEmail("certificate_rejected", { reason: markup });
  const { html, text } = await renderEmail({ ...email, accountName: markup }, null);
  expect(html).not.toContain("<img");
  expect(text.split(markup)).toHaveLength(3);
});

test("a password reset needs no account, but a receipt needs its invoice", async () => {
  const [reset] = sampleEmail("password_reset");
  const { text } = await renderEmail({ ...reset, accountId: null, accountName: null }, null);
  expect(text).toContain("https://billing.example/reset?token=secret");
  await expect(renderEmail(sampleEmail("payment_receipt")[0], null)).rejects.toThrow(
    "without an invoice",
  );
});
