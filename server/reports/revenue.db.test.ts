import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { refunds } from "../../db/schema/payments";
import { revenueChanges } from "../../db/schema/revenue";
import {
  MASTERCARD,
  NEW_YORK,
  newAccount,
  STAFF,
  subscribedAccount,
  UNTAXED,
  VENDOR,
} from "../../test/support/accounts";
import { reportCollectedPayment } from "../operations/fees/report-collected-payment";
import { refundInvoice } from "../operations/invoices/refund-invoice";
import { markInvoicePaid } from "../operations/staff/mark-invoice-paid";
import { changeSeats } from "../operations/subscription/change-seats";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { db } from "../platform/database";
import { deliverAndHandle } from "../sandbox/deliver-event";
import { simulatorFor } from "../sandbox/simulators";
import { exportRevenue } from "./export-revenue";
import { readRevenue } from "./revenue";
import { foldRevenue } from "./revenue-totals";

const QUARTER = { from: "2026-01", to: "2026-03" };
const LONDON = { ...UNTAXED, country: "GB", city: "London", state: null, postalCode: "SW1A 1AA" };

const stripe = simulatorFor("stripe");
const monthOf = async (month, currency = undefined) =>
  (await readRevenue({ from: month, to: month, currency })).months[0];
const exported = async (report) =>
  (await (await exportRevenue({ report, format: "csv", ...QUARTER })).text()).trim().split("\r\n");

beforeAll(async () => {
  // 37.44 in January and February, 10.40 refunded, then 24.96. A secondary pays both renewals.
  const shrinking = await subscribedAccount({ at: "2026-01-05T10:00:00Z", business: NEW_YORK });
  await shrinking.addMethod(MASTERCARD);
  await shrinking.setBehavior("decline");
  await shrinking.moveTo("2026-02-10T10:00:00Z");
  await refundInvoice({ invoiceId: (await shrinking.invoices())[0].id, amount: 1040 }, STAFF);
  await changeSeats(shrinking.id, { seats: { meetings: 2 } }, VENDOR);
  await shrinking.moveTo("2026-03-06T10:00:00Z");
  // What follows writes into months that have been folded already.
  await foldRevenue();

  // 129.60 and 20% tax for a year, which is 10.80 a month, in January's last second.
  await subscribedAccount({
    at: "2026-01-31T23:59:59Z",
    business: LONDON,
    cycle: "annual",
    seats: { meetings: 1 },
  });

  // 12.00 in January, 12.00 for an added seat on leaving in February, and 12.00 on returning.
  const returning = await subscribedAccount({ at: "2026-01-01T00:00:00Z", seats: { meetings: 1 } });
  await changeSeats(returning.id, { seats: { meetings: 2 } }, VENDOR);
  await changeSeats(returning.id, { seats: { meetings: 0 } }, VENDOR);
  await returning.moveTo("2026-03-03T10:00:00Z");
  await purchaseSubscription(returning.id, { cycle: "monthly", seats: { meetings: 1 } }, VENDOR);
});

test("MRR moves by new, expansion, reactivation, contraction and churn", async () => {
  expect(await exported("mrr")).toEqual([
    "Month from (UTC),Currency,New,Expansion,Reactivation,Contraction,Churn,MRR",
    "2026-01-01 00:00:00,USD,58.80,12.00,0.00,0.00,0.00,70.80",
    "2026-02-01 00:00:00,USD,0.00,0.00,0.00,0.00,-24.00,46.80",
    "2026-03-01 00:00:00,USD,0.00,0.00,12.00,-12.00,0.00,46.80",
  ]);
});

test("cash is net of refunds, and what secondaries paid counts as saved", async () => {
  expect((await readRevenue(QUARTER)).months).toMatchObject([
    { collected: 20_496, refunded: 0, netCash: 20_496, saved: 0 },
    { collected: 4944, refunded: -1040, netCash: 3904, saved: 3744 },
    { collected: 3696, refunded: 0, netCash: 3696, saved: 2496 },
  ]);
});

test("tax is by region, net of credit notes", async () => {
  expect(await exported("tax")).toEqual([
    "Region,Name,Currency,Taxed sales,Tax",
    "GB,United Kingdom,USD,129.60,25.92",
    'US-NY,"New York, United States",USD,86.00,3.44',
  ]);
});

test("a range starts from the MRR before it, and ends with this month unless given", async () => {
  expect(await readRevenue({ from: "2026-03", to: "2026-02" })).toMatchObject({
    from: "2026-02",
    to: "2026-03",
    openingMrr: 7080,
  });
  expect(await readRevenue({}, new Date("2026-02-28T23:00:00Z"))).toMatchObject({
    from: "2025-03",
    to: "2026-02",
  });
});

test("folding, even by several workers at once, changes no figure", async () => {
  const before = await readRevenue(QUARTER);
  expect(await db().$count(revenueChanges)).toBeGreaterThan(0);
  await Promise.all([foldRevenue(), foldRevenue(), foldRevenue()]);
  expect(await db().$count(revenueChanges)).toBe(0);
  expect(await readRevenue(QUARTER)).toEqual(before);
});

test("a refund that fails later is taken out of its month again", async () => {
  const account = await subscribedAccount({ at: "2027-01-05T10:00:00Z", business: NEW_YORK });
  await refundInvoice({ invoiceId: (await account.invoices())[0].id }, STAFF);
  expect(await monthOf("2027-01")).toMatchObject({ collected: 3744, netCash: 0, tax: 0 });
  await foldRevenue();
  const [refund] = await db().select().from(refunds).where(eq(refunds.accountId, account.id));
  await deliverAndHandle("stripe", await stripe.failRefund(refund.reference));
  expect(await monthOf("2027-01")).toMatchObject({ refunded: 0, netCash: 3744, tax: 144 });
});

test("a dispute costs cash only once it is lost", async () => {
  const account = await subscribedAccount({ at: "2028-01-05T10:00:00Z" });
  const [{ reference }] = await account.charges();
  await deliverAndHandle("stripe", await stripe.openDispute(reference));
  expect(await monthOf("2028-01")).toMatchObject({ netCash: 3600 });
  await deliverAndHandle("stripe", await stripe.closeDispute(reference, "lost"));
  expect(await monthOf("2028-01")).toMatchObject({ disputed: -3600, netCash: 0 });
});

test("an invoice counts in the month in which it is paid, by whatever means", async () => {
  const account = await subscribedAccount({ at: "2029-01-28T10:00:00Z" });
  await account.setBehavior("decline");
  await account.moveTo("2029-03-01T10:00:00Z");
  await markInvoicePaid({ invoiceId: (await account.invoices())[1].id, paidWith: "Cheque" }, STAFF);
  const { months } = await readRevenue({ from: "2029-02", to: "2029-03" });
  expect(months.map(({ collected }) => collected)).toEqual([0, 3600]);
});

test("transaction fees count in their own currency", async () => {
  const account = await newAccount({ at: "2030-01-05T10:00:00Z" });
  const payment = {
    reference: "a",
    eventType: "Call",
    kind: "scheduling",
    amount: 10_000,
    currency: "EUR",
  };
  await reportCollectedPayment(account.id, payment, VENDOR);
  await account.moveTo("2030-02-01T00:00:00Z");
  expect(await monthOf("2030-02", "EUR")).toMatchObject({ fees: 100, netCash: 100, mrr: 0 });
  expect(await monthOf("2030-02")).toMatchObject({ netCash: 0 });
});
