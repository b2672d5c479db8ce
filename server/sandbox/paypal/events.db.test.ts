import { afterEach, describe, expect, it, vi } from "vitest";
import { narrow } from "../../../test/support/gateway-calls";
import { readSimulatedEvent, renewalOn } from "../../../test/support/paypal";
import { createPayPalGateway } from "../../gateways/paypal/paypal-gateway";
import { connectionRefused } from "../behavior";
import { SIMULATED_CREDENTIALS } from "./credentials";
import { paypalSimulator as paypal } from "./paypal-simulator";
import { simulatedPayPalGateway } from "./simulated-gateway";

const gateway = simulatedPayPalGateway();

async function signedEvent() {
  const [eventId] = await paypal.cancelMethod((await renewalOn(gateway)).vaultId);
  return paypal.signEvent(eventId!);
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe("a PayPal webhook", () => {
  it("names the charge of a refund, and the dispute", async () => {
    const { request } = await renewalOn(gateway);
    const { chargeReference } = narrow(await gateway.charge(request, null), "succeeded");
    const refund = await readSimulatedEvent(
      gateway,
      await paypal.refundInDashboard(chargeReference, 600),
    );
    expect(refund.subject).toMatchObject({ kind: "refund", chargeReference });

    const { subject } = await readSimulatedEvent(
      gateway,
      await paypal.openDispute(chargeReference),
    );
    const read = async () =>
      narrow(await gateway.readDispute(narrow(subject!, "dispute").reference), "found").value;
    expect(await read()).toMatchObject({ chargeReference, amount: 3000, status: "open" });
    await paypal.closeDispute(chargeReference, "lost");
    expect((await read()).status).toBe("lost");
  });

  it.each([
    ["paypal-transmission-sig", "", "The event is not signed."],
    ["paypal-transmission-sig", "wrong", "PayPal did not sign this event."],
    ["paypal-transmission-id", "another", "PayPal did not sign this event."],
    ["paypal-transmission-time", "never", "The event was not signed within the last five minutes."],
    [
      "paypal-cert-url",
      "https://api.paypal.com.example/c",
      "The event's certificate is not PayPal's.",
    ],
  ])("is refused when %s is '%s'", async (name, value, detail) => {
    const { body, headers } = await signedEvent();
    headers.set(name, value);
    expect(await gateway.readEvent(body, headers)).toEqual({ kind: "refused", detail });
  });

  it("is refused when its body differs by a space, or is more than one object", async () => {
    const { body, headers } = await signedEvent();
    expect((await gateway.readEvent(body, headers)).kind).toBe("verified");
    expect((await gateway.readEvent(`${body} `, headers)).kind).toBe("refused");
    expect(await gateway.readEvent(`${body},"webhook_id":"OTHER"`, headers)).toEqual({
      kind: "refused",
      detail: "The body is not a PayPal event.",
    });
  });

  it("is refused when stale", async () => {
    const { body, headers } = await signedEvent();
    vi.setSystemTime(Date.now() + 301_000);
    expect((await gateway.readEvent(body, headers)).kind).toBe("refused");
  });

  it("is refused when signed for another webhook, or by another installation", async () => {
    const { body, headers } = await signedEvent();
    const other = createPayPalGateway(
      { ...SIMULATED_CREDENTIALS, webhookId: "OTHER" },
      paypal.handle,
    );
    expect((await other.readEvent(body, headers)).kind).toBe("refused");
    vi.stubEnv("PERSEAT_SECRET", "the secret of some other installation");
    expect((await gateway.readEvent(body, headers)).kind).toBe("refused");
  });

  it("is left to be sent again when PayPal cannot be asked", async () => {
    const { body, headers } = await signedEvent();
    const offline = simulatedPayPalGateway(() => Promise.reject(connectionRefused()));
    expect((await offline.readEvent(body, headers)).kind).toBe("unavailable");
  });
});
