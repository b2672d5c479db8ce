import { afterEach, describe, expect, it, vi } from "vitest";
import { narrow } from "../../../test/support/gateway-calls";
import { amountsTaken, renewalOn } from "../../../test/support/paypal";
import { createPayPalGateway } from "../../gateways/paypal/paypal-gateway";
import { connectionDropped } from "../behavior";
import { SIMULATED_CREDENTIALS } from "./credentials";
import { paypalSimulator as paypal } from "./paypal-simulator";
import { simulatedPayPalGateway } from "./simulated-gateway";

const gateway = simulatedPayPalGateway();
const ORDERS = "/v2/checkout/orders";

function answering(path: string, answer: (request: Request) => Response | Promise<Response>) {
  return simulatedPayPalGateway(async (request) =>
    new URL(request.url).pathname.startsWith(path) ? answer(request) : paypal.handle(request),
  );
}

function refusal(status: number, issue: string) {
  return Response.json({ name: "ERROR", debug_id: "d1", details: [{ issue }] }, { status });
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe("access", () => {
  it("reports a bad key as the operator's problem, without quoting it", async () => {
    const { request } = await renewalOn(gateway);
    const broken = createPayPalGateway(
      { ...SIMULATED_CREDENTIALS, clientSecret: "wrong" },
      paypal.handle,
    );
    const outcome = {
      kind: "unavailable",
      detail: "No access token. PayPal answered 401 invalid_client",
    };
    expect(await broken.checkAccess()).toEqual(outcome);
    expect(await broken.charge(request, null)).toEqual(outcome);
    expect(await gateway.checkAccess()).toEqual({ kind: "ok" });
  });

  it("knows that a lost token request moved no money, and recovers from it", async () => {
    const { request } = await renewalOn(gateway);
    const tokens = vi.fn(paypal.handle).mockRejectedValueOnce(connectionDropped());
    const flaky = answering("/v1/oauth2/token", tokens);
    expect((await flaky.charge(request, null)).kind).toBe("unavailable");
    expect((await flaky.charge(request, null)).kind).toBe("succeeded");
  });

  it("keeps its token until it expires or is revoked", async () => {
    const tokens = vi.fn(paypal.handle);
    const counted = answering("/v1/oauth2/token", tokens);
    await Promise.all([counted.lookUp("A"), counted.lookUp("B")]);
    await counted.lookUp("C");
    expect(tokens).toHaveBeenCalledTimes(1);

    vi.setSystemTime(Date.now() + 9 * 3_600_000);
    await counted.lookUp("D");
    expect(tokens).toHaveBeenCalledTimes(2);

    vi.stubEnv("PERSEAT_SECRET", "another secret, under which the old token is void");
    expect(await counted.lookUp("E")).toEqual({ kind: "canceled" });
    expect(tokens).toHaveBeenCalledTimes(3);
  });
});

describe("a charge's odd answers", () => {
  it.each([
    [401, "INVALID_TOKEN", "unavailable"],
    [403, "PERMISSION_DENIED", "unavailable"],
    [429, "RATE_LIMIT_REACHED", "unavailable"],
    [422, "PAYEE_ACCOUNT_RESTRICTED", "unavailable"],
    [422, "SOMETHING_NEW", "unavailable"],
    [422, "PAYER_CANNOT_PAY", "declined"],
    [422, "DUPLICATE_INVOICE_ID", "unknown"],
    [409, "PREVIOUS_REQUEST_IN_PROGRESS", "unknown"],
    [500, "INTERNAL_SERVER_ERROR", "unknown"],
    [201, "AND_NO_ORDER", "unknown"],
  ])("takes %i %s as %s", async (status, issue, kind) => {
    const { request } = await renewalOn(gateway);
    const outcome = await answering(ORDERS, () => refusal(status, issue)).charge(request, null);
    expect(outcome.kind).toBe(kind);
  });

  it("takes a refused permission as a cancellation only if the agreement is gone", async () => {
    const { request, vaultId } = await renewalOn(gateway);
    await paypal.cancelMethod(vaultId);
    const denied = answering(ORDERS, () => refusal(403, "PERMISSION_DENIED"));
    expect(await denied.charge(request, null)).toMatchObject({ reason: "agreement_cancelled" });
  });

  it.each([
    ["PENDING", "processing"],
    ["DECLINED", "declined"],
    ["REFUNDED", "succeeded"],
  ])("takes a completed order with a %s capture as %s", async (status, kind) => {
    const { request } = await renewalOn(gateway);
    const rewriting = answering(ORDERS, async (sent) => {
      const order = await (await paypal.handle(sent)).json();
      order.purchase_units[0].payments.captures[0].status = status;
      return Response.json(order);
    });
    expect((await rewriting.charge(request, null)).kind).toBe(kind);
  });

  it("does not call an order canceled on a proxy's error page", async () => {
    const proxied = answering(ORDERS, () => new Response("<h1>Not found</h1>", { status: 404 }));
    expect((await proxied.cancel("ANY")).kind).toBe("unknown");
  });
});

describe("a refund", () => {
  it("is made once after a lost answer and a forgotten key, and never beyond the charge", async () => {
    const { request } = await renewalOn(gateway);
    const paid = narrow(await gateway.charge(request, null), "succeeded");
    const refund = { ...paid, refundId: "ref_1", amount: 1000 };
    const dropping = answering("/v2/payments", async (sent) => {
      await paypal.handle(sent);
      throw connectionDropped();
    });
    expect((await dropping.refund(refund)).kind).toBe("unknown");
    await paypal.forgetKeys();
    expect((await gateway.refund(refund)).kind).toBe("accepted");
    await paypal.refundInDashboard(paid.chargeReference, 600);

    expect((await gateway.refund({ ...paid, refundId: "ref_2", amount: 2001 })).kind).toBe(
      "refused",
    );
    expect(narrow(await gateway.listRefunds(paid), "found").value).toMatchObject([
      { refundId: "ref_1", amount: 1000, status: "succeeded" },
      { refundId: null, amount: 600, status: "succeeded" },
    ]);
    expect(await amountsTaken(request)).toEqual([3600]);
  });
});

describe("the list of charges", () => {
  it("reads every page, over more than PayPal's 31 days", async () => {
    const { request } = await renewalOn(gateway);
    const first = narrow(await gateway.charge(request, null), "succeeded");
    const second = narrow(
      await gateway.charge((await renewalOn(gateway)).request, null),
      "succeeded",
    );
    await paypal.refundInDashboard(first.chargeReference, 250);
    const paging = answering("/v1/reporting", (sent) =>
      paypal.handle(new Request(sent.url.replace("page_size=500", "page_size=2"), sent)),
    );

    const listed = await paging.listCharges(new Date(Date.now() - 70 * 86_400_000), new Date());
    expect(narrow(listed, "found").value.slice(-2)).toMatchObject([
      { chargeReference: first.chargeReference, paymentId: request.paymentId, refunded: 250 },
      { chargeReference: second.chargeReference, amount: 3600, refunded: 0 },
    ]);
  });
});
