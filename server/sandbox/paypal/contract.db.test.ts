import { beforeAll, expect, it } from "vitest";
import {
  describeContract,
  findPath,
  readSpec,
  recordExchanges,
  schemaChecker,
  type Exchange,
} from "../../../test/support/contract";
import { narrow } from "../../../test/support/gateway-calls";
import {
  chargeRequest,
  readSimulatedEvent,
  sellerOrderRequest,
  waitingOrder,
} from "../../../test/support/paypal";
import { paypalSimulator as paypal } from "./paypal-simulator";
import { paypalStore } from "./records";
import { simulatedPayPalGateway } from "./simulated-gateway";

const { transport, exchanges } = recordExchanges(paypal.handle);
const gateway = simulatedPayPalGateway(transport);

function loadSpec(name: string) {
  const spec = readSpec(`paypal_${name}.json`);
  // The published vault schema predates setup tokens.
  if (name.startsWith("vault"))
    spec.components.schemas.token_id_request.properties.type.enum.push("SETUP_TOKEN");
  return { spec, check: schemaChecker(spec) };
}

async function useAgreement() {
  const { customer, returnUrl } = chargeRequest({ kind: "approval" });
  const asked = await gateway.saveMethod({
    setupId: "set_1",
    customer,
    source: { kind: "approval" },
    returnUrl,
  });
  const token = narrow(asked, "needs_customer").reference;
  await paypal.actAsCustomer(token, "approve");
  const { method } = narrow(await gateway.finishSaving("set_1", token), "saved");
  const charge = () => gateway.charge(chargeRequest({ ...method, kind: "stored" }), null);
  for (const behavior of [
    "succeed",
    "decline",
    "decline_for_good",
    "require_authentication",
  ] as const) {
    await paypal.setBehavior(method.reference, behavior);
    await charge();
  }
  await gateway.readMethod(method.reference);
  await gateway.removeMethod(method.reference);
  await gateway.readMethod(method.reference);
  await charge();
}

async function useOrders() {
  const { request, reference } = await waitingOrder(gateway);
  await gateway.charge(request, reference);
  await readSimulatedEvent(gateway, await paypal.actAsCustomer(reference, "approve"));
  const paid = narrow(await gateway.charge(request, reference), "succeeded");
  await gateway.charge(request, reference);
  const { refund } = narrow(
    await gateway.refund({ ...paid, refundId: "ref_1", amount: 100 }),
    "accepted",
  );
  await gateway.refund({ ...paid, refundId: "ref_2", amount: 3600 });
  await paypal.failRefund(refund.reference);
  await gateway.lookUp("UNKNOWN");

  const sale = sellerOrderRequest();
  const created = narrow(await gateway.createSellerOrder(sale), "created");
  await paypal.actAsCustomer(created.reference, "approve");
  await gateway.captureSellerOrder({ ...sale, reference: created.reference });
}

describeContract("the PayPal gateway and simulator, against PayPal's published schemas", () => {
  let apis: Record<"orders" | "vault" | "payments" | "webhooks", ReturnType<typeof loadSpec>>;

  beforeAll(async () => {
    apis = {
      orders: loadSpec("checkout_orders_v2"),
      vault: loadSpec("vault_payment_tokens_v3"),
      payments: loadSpec("payments_payment_v2"),
      webhooks: loadSpec("notifications_webhooks_v1"),
    };
    await useAgreement();
    await useOrders();
  });

  function problemsOf({ method, url, status, requestBody, responseBody }: Exchange) {
    const api = Object.values(apis).find(({ spec }) => findPath(spec, method, url));
    if (!api) return [`${method} ${url.pathname} is in no schema`];
    const path = findPath(api.spec, method, url)!;
    const operation = `#/paths/${encodeURIComponent(path.replaceAll("/", "~1"))}/${method.toLowerCase()}`;
    const checkBody = (part: string, body: string) =>
      body
        ? api.check(`${operation}/${part}/content/application~1json/schema`, JSON.parse(body))
        : [];
    return [
      ...checkBody("requestBody", requestBody),
      ...checkBody(`responses/${status}`, responseBody),
    ];
  }

  it("send and answer only what the schemas allow", () => {
    // PayPal publishes no schema for its token endpoint.
    const described = exchanges.filter(({ url }) => url.pathname !== "/v1/oauth2/token");
    expect(new Set(described.map(({ status }) => status))).toEqual(
      new Set([200, 201, 204, 404, 422]),
    );
    expect(described.flatMap(problemsOf)).toEqual([]);
  });

  it("would be caught sending a wrong amount", () => {
    const order = exchanges.find(({ url }) => url.pathname === "/v2/checkout/orders")!;
    const requestBody = order.requestBody.replace('"36.00"', '"36,00"');
    expect(problemsOf({ ...order, requestBody })).toEqual([
      expect.stringContaining("amount/value"),
    ]);
  });

  it("announce events whose envelope and resource both fit", async () => {
    const resources = {
      "checkout-order": [apis.orders, "order"],
      capture: [apis.payments, "capture-2"],
      refund: [apis.payments, "refund"],
      payment_token: [apis.vault, "payment_token_response"],
    } as const;
    const stored = await paypalStore.list("event", { from: new Date(0), to: new Date("2200") });
    const events = stored.map(({ data }) => JSON.parse(data.body));
    expect(new Set(events.map((event) => event.resource_type))).toEqual(
      new Set(Object.keys(resources)),
    );

    const problems = events.flatMap((event) => {
      const [api, schema] = resources[event.resource_type as keyof typeof resources];
      return [
        ...apis.webhooks.check("#/components/schemas/event", event),
        ...api.check(`#/components/schemas/${schema}`, event.resource),
      ];
    });
    expect(problems).toEqual([]);
  });
});
