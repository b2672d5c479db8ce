import type { Invoice } from "../../db/schema/invoices";
import type { Line } from "../../server/domain/types";

export function sampleLine(changes: Partial<Line> = {}): Line {
  return {
    kind: "seats",
    description: "Scheduled meetings, monthly",
    product: "meetings",
    quantity: 4,
    unitPrice: 1200,
    amount: 4800,
    periodStart: "2027-03-10T09:00:00.000Z",
    periodEnd: "2027-04-10T09:00:00.000Z",
    ...changes,
  };
}

/** A paid renewal: 48.00 + 6.40, and 3.40 of tax at 6.25%. */
export function sampleInvoice(changes: Partial<Invoice> = {}): Invoice {
  const issuedAt = new Date("2027-03-10T09:00:00Z");
  return {
    id: "inv_sample",
    seq: 1,
    accountId: "acct_sample",
    number: "INV-000042",
    type: "renewal",
    status: "paid",
    issuedAt,
    periodStart: issuedAt,
    periodEnd: new Date("2027-04-10T09:00:00Z"),
    seller: {
      name: "Demo Vendor",
      address: "1 Example Street\nSample City",
      taxId: "EU000000001",
      supportEmail: "support@vendor.example",
    },
    buyer: {
      accountName: "Demo Office",
      business: {
        name: "Demo Office Staffing LLC",
        country: "US",
        street: "2 Sample Road",
        city: "Austin",
        state: "TX",
        postalCode: "78701",
        taxId: "00-0000002",
      },
      details: "Purchase order 7731",
    },
    lines: [
      sampleLine(),
      sampleLine({
        kind: "proration",
        description: "Scheduled meetings, added seat",
        quantity: 1,
        unitPrice: 640,
        amount: 640,
        periodStart: "2027-02-23T09:00:00.000Z",
        periodEnd: issuedAt.toISOString(),
      }),
    ],
    currency: "USD",
    subtotal: 5440,
    taxRate: "6.25",
    tax: 340,
    taxExemption: null,
    total: 5780,
    creditedInvoiceId: null,
    paidAt: issuedAt,
    paidWith: "Visa ending in 4242",
    amountRefunded: 0,
    ...changes,
  };
}

const NO_PERIOD = { periodStart: null, periodEnd: null };

export function sampleCreditNote(): Invoice {
  const refund = {
    description: "Refund of INV-000042",
    quantity: 1,
    unitPrice: -4800,
    amount: -4800,
  };
  return sampleInvoice({
    ...NO_PERIOD,
    number: "CN-000007",
    type: "credit_note",
    lines: [sampleLine(refund)],
    subtotal: -4800,
    tax: -300,
    total: -5100,
  });
}

/** USD 500.00 + 0.75, and JPY 360. */
export function sampleFeeInvoice(): Invoice {
  const fee = (description: string, currency: string, unitPrice: number, quantity: number) =>
    sampleLine({
      ...NO_PERIOD,
      kind: "fee",
      description,
      currency,
      unitPrice,
      quantity,
      amount: unitPrice * quantity,
    });
  return sampleInvoice({
    ...NO_PERIOD,
    type: "fees",
    lines: [
      fee("Consultation", "USD", 100, 500),
      fee("Lesson", "JPY", 30, 12),
      fee("Reschedule", "USD", 25, 3),
    ],
    currency: null,
    subtotal: null,
    taxRate: "0",
    tax: 0,
    total: null,
    paidWith: null,
  });
}
