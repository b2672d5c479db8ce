// A worker as live keys would set it up, except that Stripe is on the loopback port in PROVIDER_PORT.
import { runDueAccounts } from "../../server/billing/run-due-accounts";
import { runToExit } from "../../server/cli/run";
import { stopSignal } from "../../server/cli/stop-signal";
import { registerGateway } from "../../server/gateways/registry";
import { createStripeGateway } from "../../server/gateways/stripe/stripe-gateway";
import { stripeRateLimit } from "../../server/platform/settings";
import { simulatedStripeKeys } from "../../server/sandbox/stripe/keys";
import { runWorker } from "../../server/worker/run-worker";
import { tasks } from "../../server/worker/tasks";
import { cpuSeconds } from "../measure";

async function overLoopback(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const { method, headers } = request;
  const body = (await request.text()) || undefined;
  const url = `http://127.0.0.1:${process.env.PROVIDER_PORT}${pathname}${search}`;
  return fetch(url, { method, headers, body });
}

const rateLimit = stripeRateLimit("live");
registerGateway("stripe", async () =>
  createStripeGateway({ ...simulatedStripeKeys(), rateLimit }, overLoopback),
);
await runToExit(async () => {
  await runWorker({ tasks, runDueAccounts, rateLimits: [rateLimit] }, stopSignal());
  console.log(cpuSeconds());
});
