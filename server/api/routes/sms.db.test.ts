import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { api, createAccount, expectProblem, perseat } from "../../../test/support/api";
import { runJobs } from "../../../test/support/jobs";
import { smsFrom, textCosting } from "../../../test/support/sms";
import { webhookReceiver } from "../../../test/support/webhook-receiver";
import { sqlClient } from "../../platform/database";
import { readDailyUse } from "../../views/sms-use";

async function sender(options = {}) {
  const account = await createAccount(options);
  const path = `/accounts/${account.id}/sms`;
  return Object.assign(account, {
    path,
    send: (fields = {}, headers = {}) =>
      api(`POST ${path}`, smsFrom(account.admin.id, fields), headers),
    mark: (id, status) => api(`PATCH ${path}/${id}`, { status }),
    balance: async () => (await account.read()).smsCredits,
    alerts: async () =>
      (await account.emails()).map(({ kind }) => kind).filter((kind) => kind.startsWith("sms_")),
  });
}

const SEATED = { subscription: { seats: { meetings: 1 } } };

describe("buying credits", () => {
  it.each([
    [100, 1500],
    [200, 2500],
    [500, 5000],
    [1000, 9000],
    [2000, 16000],
    [2001, 16008],
  ])("charges for %i credits %i cents", async (credits, cents) => {
    const account = await sender();
    const paymentMethod = { provider: "stripe", token: "pm_card_visa" } as const;
    await perseat.buyCredits(account.id, { credits, paymentMethod });
    expect(await account.charges()).toMatchObject([{ amount: cents }]);
    expect(await account.balance()).toBe(25 + credits);
  });
});

describe("reporting a message", () => {
  it("takes its credits once for a key, and keeps its text nowhere", async () => {
    const account = await sender();
    const send = () => account.send({ text: "xyzzy".padEnd(161) }, { "idempotency-key": "one" });
    const first = await send();
    expect(first).toMatchObject({ status: 201, body: { characters: 161, credits: 2 } });
    expect((await send()).body).toEqual(first.body);
    expect(await account.balance()).toBe(23);
    const [{ dump }] = await sqlClient()`select schema_to_xml('public', true, false, '') as dump`;
    expect(dump).toContain("Test Guest");
    expect(dump).not.toContain("xyzzy");
  });

  it.each([{ text: "x".repeat(1601) }, { text: "" }, { text: "a\0" }, { test: false }])(
    "refuses malformed message %#",
    async (fields) => expectProblem(await (await sender()).send(fields), 400, "invalid_request"),
  );

  it("needs a seat except for a test, and stops with suspension", async () => {
    const account = await sender(SEATED);
    const member = await account.addUser();
    const real = { userId: member.id, test: false, bookingPage: "Intro" };
    expectProblem(await account.send(real), 409, "seat_required");
    await perseat.unassignSeat(account.id, account.admin.id, "meetings");
    await perseat.assignSeat(account.id, member.id, "meetings");
    expect((await account.send(real)).body).toMatchObject({ bookingPage: "Intro", status: "sent" });

    await account.setBehavior("decline");
    expect((await account.moveClock("2026-10-10T10:00:00Z")).status).toBe("suspended");
    expectProblem(await account.send(), 409, "account_suspended");
  });

  it("never overspends in parallel, and alerts once", async () => {
    const account = await sender();
    const answers = await Promise.all(Array.from({ length: 30 }, () => account.send()));
    expect(answers.filter(({ status }) => status === 201)).toHaveLength(25);
    expect(answers.filter(({ body }) => body.code === "insufficient_credits")).toHaveLength(5);
    expect(await account.balance()).toBe(0);
    expect(await account.alerts()).toEqual(["sms_empty", "sms_low"]);
  });

  it.each(["rejected", "failed"])("returns the credits once when it is %s", async (status) => {
    const account = await sender();
    const { id } = (await account.send(textCosting(3))).body;
    await account.mark(id, "delivered");
    expect((await account.mark(id, "sent")).body).toMatchObject({ status: "delivered" });
    const answers = await Promise.all([account.mark(id, status), account.mark(id, status)]);
    expect(answers).toMatchObject(Array(2).fill({ status: 200, body: { status, credits: 0 } }));
    expectProblem(await account.mark(id, "delivered"), 409, "conflict");
    expect(await account.balance()).toBe(25);
    expectProblem(await (await sender()).mark(id, status), 404, "not_found");
  });
});

describe("alerts", () => {
  it("come at a quarter of each purchase, and not again for returned credits", async () => {
    const account = await sender(SEATED);
    for (const credits of [10, 8]) await account.send(textCosting(credits));
    expectProblem(await account.send(textCosting(8)), 402, "insufficient_credits");
    expect(await account.alerts()).toEqual([]);
    await account.mark((await account.send()).body.id, "failed");
    await account.send(textCosting(2));
    expect(await account.alerts()).toEqual(["sms_low"]);

    await perseat.buyCredits(account.id, { credits: 100 });
    for (const credits of [...Array(7).fill(10), 9]) await account.send(textCosting(credits));
    expect(await account.alerts()).toEqual(["sms_low"]);
    await account.send();
    expect(await account.balance()).toBe(25);
    expect(await account.alerts()).toEqual(["sms_low", "sms_low"]);
  });

  it("reach the host app as credits.low, once at the mark and once at zero", async () => {
    const receiver = await webhookReceiver();
    const account = await sender({ externalId: "runs-low" });
    const endpoint = await perseat.createWebhookEndpoint({ url: receiver.url });
    for (const credits of [10, 8, 1, 2, 4]) await account.send(textCosting(credits));
    expect(await runJobs()).toEqual([]);
    await perseat.deleteWebhookEndpoint(endpoint.id);

    expect(receiver.received.map(({ body }) => JSON.parse(body))).toEqual(
      [6, 0].map((smsCredits) => ({
        type: "credits.low",
        timestamp: "2026-09-02T10:00:00.000Z",
        data: { accountId: account.id, externalId: "runs-low", smsCredits },
      })),
    );
  });

  it("say only that none are left after a fall past both marks", async () => {
    const account = await sender();
    for (const credits of [10, 5]) await account.send(textCosting(credits));
    await account.mark((await account.send(textCosting(10))).body.id, "failed");
    for (const credits of [5, 5]) await account.send(textCosting(credits));
    expect(await account.alerts()).toEqual(["sms_empty"]);
  });
});

describe("the log", () => {
  it("finds a number however it is typed", async () => {
    const account = await sender();
    const numbers = ["(202) 555-0143", "+13125550143", "+44 20 7946 0958", "+15555550123", "n/a"];
    for (const to of numbers) await account.send({ to });
    const expected = {
      "+12025550143": ["(202) 555-0143", "202.555.0143", "12025550143", "+1 202 555 0143"],
      "+442079460958": ["+442079460958", "020 7946 0958", "0044 20 7946 0958", "0958"],
      "+15555550123": ["+15555550123", "(555) 555-0123"],
      "n/a": ["n/a"],
    };
    for (const [to, spellings] of Object.entries(expected))
      for (const phone of spellings)
        expect((await perseat.listSms(account.id, { phone })).data, phone).toMatchObject([{ to }]);
    expect((await perseat.listSms(account.id, { phone: "%" })).data).toEqual([]);
  });

  it("exports and charts whole UTC days, both ends included", async () => {
    const account = await sender();
    const times = ["02T23:59:59", "03T00:00:00", "05T23:59:59", "06T00:00:00"];
    for (const time of times) {
      await account.moveClock(`2026-09-${time}Z`);
      await account.mark((await account.send(textCosting(2))).body.id, "delivered");
    }
    const range = { from: "2026-09-03", to: "2026-09-05" };
    const { body } = await api(`GET ${account.path}/export?${new URLSearchParams(range)}`);
    const row = { To: expect.stringContaining("12025550143"), "SMS credits": "2" };
    expect(parse(body, { columns: true, bom: true })).toMatchObject([row, row]);
    for (const phone of [undefined, "0143"]) {
      const days = await readDailyUse(account.id, { ...range, phone }, new Date());
      expect(days.map(({ credits }) => credits)).toEqual([2, 0, 2]);
    }
    const backwards = await api(`GET ${account.path}/export?from=${range.to}&to=${range.from}`);
    expectProblem(backwards, 400, "invalid_request");
  });

  it("exports every row of several batches that share one instant", async () => {
    const account = await sender();
    await sqlClient()`
      insert into sms_messages (id, account_id, user_id, sent_at, "to", to_digits, recipient, template, characters, credits, status)
      select 'sms_' || n, ${account.id}, 'usr_1', '2026-09-01Z', '1', '1', 'Guest ' || n, 'Reminder', 1, 0, 'failed'
      from generate_series(1, 1001) n`;
    const rows = parse((await api(`GET ${account.path}/export`)).body, {
      columns: true,
      bom: true,
    });
    expect(rows.map((row: any) => row.Recipient)).toEqual(
      Array.from({ length: 1001 }, (_, index) => `Guest ${1001 - index}`),
    );
  });
});
