import { describe, expect, it } from "vitest";
import { subscribedAccount } from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { sqlClient } from "../platform/database";
import { simulatorFor } from "../sandbox/simulators";
import { handleProviderWebhook } from "./provider-webhook";

async function post(provider: string, body: string, headers?: Headers) {
  const request = new Request(`http://localhost/api/webhooks/${provider}`, {
    method: "POST",
    body,
    headers,
  });
  return (await handleProviderWebhook(provider, request)).status;
}

describe("a provider's webhook", () => {
  it("takes effect only with its signature intact, and is acknowledged every time", async () => {
    const account = await subscribedAccount();
    const stripe = simulatorFor("stripe");
    const [{ reference }] = (await account.read()).methods;
    const [eventId] = await stripe.renewCard(reference, { month: 3, year: 2031 });
    const { body, headers } = await stripe.signEvent(eventId);
    const expiryAfterJobs = async () => (
      await runJobs(),
      (await account.read()).methods[0].expYear
    );
    // The simulator would otherwise deliver the event by itself.
    await sqlClient()`delete from graphile_worker._private_jobs`;

    expect([await post("stripe", `${body} `, headers), await post("stripe", body)]).toEqual([
      400, 400,
    ]);
    expect(await expiryAfterJobs()).toBe(2199);
    expect([await post("stripe", body, headers), await post("stripe", body, headers)]).toEqual([
      200, 200,
    ]);
    expect(await expiryAfterJobs()).toBe(2031);
  });

  it("is refused when too large, or from a provider that is not known", async () => {
    expect([await post("paypal", "x".repeat(1_048_577)), await post("other", "{}")]).toEqual([
      413, 404,
    ]);
  });
});
