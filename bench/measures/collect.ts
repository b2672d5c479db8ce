import assert from "node:assert/strict";
import { sum } from "../../server/domain/money";
import { sqlClient } from "../../server/platform/database";
import type { Lab } from "../lab";
import { startMailSink } from "../mail-sink";
import { countDown, cpuSeconds, type Outcome } from "../measure";
import { startProgram } from "../processes";
import { ENDPOINT_LIMIT, startSlowStripe } from "../slow-stripe";

/** A renewal calls two endpoints once each, so the limit of one endpoint is the limit of renewals. */
const ALLOWED_PER_SECOND = ENDPOINT_LIMIT;
/** The receipts that are not timed, while the workers load their code and fonts. */
const WARM_UP_SHARE = 0.25;

export async function collectVsProviderLimit(lab: Lab): Promise<Outcome> {
  const renewals = Math.ceil(lab.accounts / 10);
  const database = lab.url(await lab.seeded(renewals));
  const [stripe, mail] = await Promise.all([startSlowStripe(), startMailSink()]);
  const env = { PROVIDER_PORT: String(stripe.port), SMTP_URL: mail.url };
  const cpuBefore = cpuSeconds();
  const workers = [startProgram("collect", database, env), startProgram("collect", database, env)];
  await countDown("receipts", async () => renewals - mail.arrivals.length);
  const workersCpu = await Promise.all(workers.map((worker) => worker.stop()));
  stripe.stop();
  mail.stop();

  const paid = await sqlClient()`select from invoices where status = 'paid'`;
  assert.equal(paid.length, renewals, "Every renewal must be paid");
  assert.equal(stripe.counts.refused, 0, "The provider must never answer 429");
  const timed = mail.arrivals.slice(Math.floor(renewals * WARM_UP_SHARE));
  const rate = (timed.length - 1) / ((timed.at(-1)! - timed[0]!) / 1000);
  return {
    value: rate / ALLOWED_PER_SECOND,
    figures: {
      "paid, with receipt sent, a second": rate,
      "allowed a second": ALLOWED_PER_SECOND,
      "CPU ms a renewal, workers": (sum(workersCpu.map(Number)) * 1000) / renewals,
      "CPU ms a renewal, provider and SMTP": ((cpuSeconds() - cpuBefore) * 1000) / renewals,
      "calls to the provider": stripe.counts.calls,
      "answered 429": stripe.counts.refused,
    },
  };
}
