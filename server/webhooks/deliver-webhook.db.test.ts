import { createHmac } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { webhookDeliveries, webhookEndpoints } from "../../db/schema/outbox";
import { webhookReceiver } from "../../test/support/webhook-receiver";
import { DAY_MS } from "../domain/calendar";
import { webhookWrites } from "../notifications/queue-webhooks";
import { db } from "../platform/database";
import { runTogether } from "../platform/statements";
import { deliverWebhook, replayWebhook, retryDelayMs } from "./deliver-webhook";
import { createEndpoint, updateEndpoint } from "./endpoints";
import { postWebhook } from "./post-webhook";

const BODY =
  '{"type":"credits.low","timestamp":"2026-09-02T10:00:00.000Z","data":{"accountId":"acct_1"}}';

async function queueOne(rewrite = (url: string) => url) {
  const receiver = await webhookReceiver();
  const endpoint = await createEndpoint({ url: rewrite(receiver.url) });
  const timestamp = new Date("2026-09-02T10:00:00Z");
  const event = { type: "credits.low" as const, timestamp, data: { accountId: "acct_1" } };
  await runTogether(db(), webhookWrites([endpoint.id], [event]));
  await db().execute(sql`delete from graphile_worker._private_jobs`);
  return { receiver, endpoint, id: (await delivery()).id };
}

const delivery = async () => (await db().select().from(webhookDeliveries))[0];

async function queuedDelays() {
  const rows = await db().execute(
    sql`select round(extract(epoch from run_at - created_at))::int as seconds from graphile_worker.jobs order by id`,
  );
  return rows.map((row) => row.seconds);
}

beforeAll(() =>
  db()
    .insert(accounts)
    .values({ id: "acct_1", name: "Test", createdAt: new Date() })
    .then(() => {}),
);
beforeEach(async () => {
  vi.unstubAllEnvs();
  await db().delete(webhookEndpoints);
});

describe("delivering a webhook", () => {
  it("signs the id, the time and the exact body, and sends it once", async () => {
    const { receiver, endpoint, id } = await queueOne();
    await deliverWebhook(id);
    await deliverWebhook(id);

    expect(receiver.received).toHaveLength(1);
    const [{ headers, body }] = receiver.received;
    const signature = createHmac("sha256", Buffer.from(endpoint.secret.slice(6), "base64"))
      .update(`${id}.${headers["webhook-timestamp"]}.${BODY}`)
      .digest("base64");
    expect(body).toBe(BODY);
    expect(headers).toMatchObject({ "webhook-id": id, "webhook-signature": `v1,${signature}` });
    expect(await delivery()).toMatchObject({ status: "delivered", attempts: 1, lastError: null });
  });

  it("waits longer after each failure, and keeps the id", async () => {
    const { receiver, id } = await queueOne();
    receiver.status = 500;
    await deliverWebhook(id);
    await deliverWebhook(id);
    expect(await delivery()).toMatchObject({
      status: "pending",
      lastError: "The endpoint answered 500.",
    });

    receiver.status = 200;
    await deliverWebhook(id);
    expect(await queuedDelays()).toEqual([5, 20]);
    expect(receiver.received.map(({ headers }) => headers["webhook-id"])).toEqual([id, id, id]);
    expect(await delivery()).toMatchObject({ status: "delivered", attempts: 3 });
  });

  it("makes its last try three days after the event", () => {
    let ageMs = 0;
    let tries = 1;
    for (let wait; (wait = retryDelayMs(tries - 1, ageMs)) !== null; tries++) ageMs += wait;
    expect({ ageMs, tries }).toEqual({ ageMs: 3 * DAY_MS, tries: 19 });
  });

  it("gives up after three days, and can then be replayed", async () => {
    const { receiver, id } = await queueOne();
    const createdAt = new Date(Date.now() - 3 * DAY_MS);
    await db().update(webhookDeliveries).set({ createdAt }).where(eq(webhookDeliveries.id, id));
    receiver.status = 503;
    await deliverWebhook(id);
    expect(await replayWebhook(id)).toBe("The endpoint answered 503.");
    expect(await delivery()).toMatchObject({ status: "failed" });
    expect(await queuedDelays()).toEqual([]);

    receiver.status = 200;
    expect(await replayWebhook(id)).toBeNull();
    expect(await delivery()).toMatchObject({ status: "delivered", lastError: null });
  });

  it("follows no redirect", async () => {
    const { receiver, id } = await queueOne();
    receiver.status = 307;
    await deliverWebhook(id);
    expect(receiver.received.map(({ path }) => path)).toEqual(["/hook"]);
    expect(await delivery()).toMatchObject({ lastError: "The endpoint answered 307." });
  });

  it("stops waiting for an endpoint that never answers", async () => {
    const { receiver, endpoint } = await queueOne();
    receiver.status = null;
    expect(await postWebhook({ ...endpoint, body: BODY }, 50)).toMatch(/did not answer in time/);
  });

  it("sends nothing to an endpoint that was turned off meanwhile", async () => {
    const { receiver, endpoint, id } = await queueOne();
    await updateEndpoint(endpoint.id, { enabled: false });
    await deliverWebhook(id);
    expect(receiver.received).toEqual([]);
    expect(await delivery()).toMatchObject({ status: "failed" });
  });
});

describe("in live mode", () => {
  it.each(["127.0.0.1", "localhost"])("reaches %s only when a setting allows it", async (host) => {
    const { receiver, id } = await queueOne((url) => url.replace("127.0.0.1", host));
    vi.stubEnv("PERSEAT_MODE", "live");
    await deliverWebhook(id);
    expect(receiver.received).toEqual([]);
    expect((await delivery()).lastError).toMatch(/private addresses/);

    vi.stubEnv("PERSEAT_PRIVATE_WEBHOOKS", "on");
    await deliverWebhook(id);
    expect(receiver.received).toHaveLength(1);
  });

  it("refuses to store an endpoint at a private address", async () => {
    const { url } = await webhookReceiver();
    vi.stubEnv("PERSEAT_MODE", "live");
    await expect(createEndpoint({ url })).rejects.toMatchObject({ code: "invalid_request" });
  });
});
