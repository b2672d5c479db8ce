import { beforeAll, expect, test } from "vitest";
import { subscribedAccount, VENDOR } from "../../test/support/accounts";
import { api } from "../../test/support/api";
import { smsFrom } from "../../test/support/sms";
import { assignSeat } from "../operations/seats/assign-seat";

// The limits on a charge, a body and an import are tested with seat changes, requests and imports.

let account: Awaited<ReturnType<typeof subscribedAccount>>;

beforeAll(async () => {
  account = await subscribedAccount();
  await assignSeat(account.id, { userId: account.adminId, product: "meetings" }, VENDOR);
});

const contacts = (count) => Array.from({ length: count }, (_, n) => `${n}@customer.example`);

const LIMITS: [named: string, limit: number, request: (size: number) => [string, unknown?]][] = [
  ["10,000 seats", 10_000, (meetings) => ["PUT /subscription/seats", { seats: { meetings } }]],
  ["500,000 credits", 500_000, (credits) => ["POST /sms-credits", { credits }]],
  [
    "1,600 characters",
    1_600,
    (size) => ["POST /sms", smsFrom(account.adminId, { text: "x".repeat(size) })],
  ],
  ["200 characters", 200, (size) => ["PATCH ", { name: "x".repeat(size) }]],
  ["20 billing contacts", 20, (size) => ["PATCH ", { billingContacts: contacts(size) }]],
  ["100 rows", 100, (size) => [`GET /activity?limit=${size}`]],
];

test.each(LIMITS)(
  "%s are taken, and one more is refused by name",
  async (named, limit, request) => {
    function send(size: number) {
      const [route, body] = request(size);
      return api(route.replace(" ", ` /accounts/${account.id}`), body);
    }
    expect(await send(limit + 1)).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining(named) },
    });
    const { status, body } = await send(limit);
    expect(status, body.detail).toBeLessThan(300);
  },
);

test("text takes no control character, and a line break only where lines belong", async () => {
  const update = async (body) => (await api(`PATCH /accounts/${account.id}`, body)).status;
  expect(await update({ name: "Two\nlines" })).toBe(400);
  expect(await update({ buyerDetails: "A bell\u0007rings" })).toBe(400);
  expect(await update({ buyerDetails: "Two\nlines" })).toBe(200);
});
