import { beforeAll, expect, it } from "vitest";
import {
  describeContract,
  findPath,
  readSpec,
  recordExchanges,
  schemaChecker,
  type Exchange,
} from "../../../test/support/contract";
import {
  narrow,
  pay,
  prepared,
  purchaseWith,
  setupWith,
  subscribe,
} from "../../../test/support/gateway-calls";
import { newId } from "../../platform/ids";
import { ENDPOINTS } from "./endpoints";
import { stripeStore } from "./records";
import { simulatedStripeGateway } from "./simulated-gateway";
import { stripeSimulator as simulator } from "./stripe-simulator";

const SCHEMAS = "stripe_sdk_2026-12-16.endive.schema.json";
const OPENAPI = "stripe_openapi_2023-08-16_trimmed.json";

// Null where the schemas describe no parameters for the call.
const PARAMETERS: Record<string, string | null> = {
  "POST /v1/customers": "CustomerCreateParams",
  "GET /v1/payment_methods/:id": null,
  "POST /v1/payment_methods/:id/detach": "PaymentMethodDetachParams",
  "POST /v1/setup_intents": "SetupIntentCreateParams",
  "GET /v1/setup_intents/:id": "SetupIntentRetrieveParams",
  "POST /v1/setup_intents/:id/confirm": "SetupIntentConfirmParams",
  "POST /v1/payment_intents": "PaymentIntentCreateParams",
  "GET /v1/payment_intents/:id": "PaymentIntentRetrieveParams",
  "POST /v1/payment_intents/:id": "PaymentIntentUpdateParams",
  "POST /v1/payment_intents/:id/confirm": "PaymentIntentConfirmParams",
  "POST /v1/payment_intents/:id/cancel": "PaymentIntentCancelParams",
  "POST /v1/refunds": "RefundCreateParams",
  "GET /v1/refunds": "RefundListParams",
  "GET /v1/charges": null,
  "GET /v1/disputes/:id": null,
};

function endpointOf({ method, url }: Exchange) {
  return `${method} ${url.pathname.replace(/^(\/v1\/\w+)\/\w+/, "$1/:id")}`;
}

function decodeForm(form: string) {
  const decoded: Record<string, any> = {};
  for (const [name, value] of new URLSearchParams(form)) {
    const [field, key] = name.split(/[[\]]/) as [string, string?];
    if (key) (decoded[field] ??= key === "0" ? [] : {})[key] = value;
    else decoded[field] = value;
  }
  return decoded;
}

async function useEveryEndpoint() {
  const { transport, exchanges } = recordExchanges(simulator.handle);
  const gateway = simulatedStripeGateway(transport);
  const { paid, method, renewal } = await subscribe(gateway, purchaseWith("pm_card_visa"));
  await gateway.cancel((await prepared(gateway, renewal())).reference);
  await pay(gateway, purchaseWith("pm_card_chargeDeclinedStolenCard"));
  await pay(gateway, purchaseWith("pm_card_authenticationRequired", { customerPresent: false }));
  const challenged = await pay(gateway, purchaseWith("pm_card_authenticationRequired"));
  await simulator.actAsCustomer(challenged.reference, "refuse");
  await gateway.lookUp(challenged.reference);

  const setup = setupWith("pm_card_threeDSecure2Required");
  const { reference } = narrow(await gateway.saveMethod(setup), "needs_customer");
  await simulator.actAsCustomer(reference, "approve");
  await gateway.finishSaving(setup.setupId, reference);
  await gateway.saveMethod(setupWith("pm_card_chargeDeclined"));

  const { refund } = narrow(await gateway.refund({ ...paid, refundId: newId("ref") }), "accepted");
  await simulator.failRefund(refund.reference);
  await gateway.listRefunds(paid);
  const { chargeReference } = narrow((await pay(gateway, renewal())).outcome, "succeeded");
  const opened = await simulator.signEvent((await simulator.openDispute(chargeReference))[0]!);
  await simulator.closeDispute(chargeReference, "lost");
  await gateway.readDispute(JSON.parse(opened.body).data.object.id);
  await gateway.listCharges(new Date(0), new Date());

  await simulator.renewCard(method.reference, { month: 1, year: 2040 });
  await gateway.readMethod(method.reference);
  await gateway.removeMethod(method.reference);
  return exchanges;
}

describeContract("Stripe's schemas", () => {
  let exchanges: Exchange[];
  let check: ReturnType<typeof schemaChecker>;

  function checkObject(body: any): string[] {
    if (body.object === "list") return body.data.flatMap(checkObject);
    if (body.error) return check("#/definitions/PaymentIntent.LastPaymentError", body.error);
    const name = body.object.replace(/(?:^|_)(.)/g, (_: string, first: string) =>
      first.toUpperCase(),
    );
    return check(`#/definitions/${name}`, body);
  }

  beforeAll(async () => {
    check = schemaChecker(readSpec(SCHEMAS));
    exchanges = await useEveryEndpoint();
  });

  it("are tried on every endpoint of the simulator", () => {
    expect(new Set(exchanges.map(endpointOf))).toEqual(new Set(Object.keys(ENDPOINTS)));
    expect(Object.keys(PARAMETERS).sort()).toEqual(Object.keys(ENDPOINTS).sort());
  });

  it("know every path, but for the two resources that they leave out", () => {
    const spec = readSpec(OPENAPI);
    const unknown = exchanges.filter(({ method, url }) => !findPath(spec, method, url));
    expect(unknown.map(endpointOf).sort()).toEqual(["GET /v1/charges", "GET /v1/disputes/:id"]);
  });

  it("accept the gateway's requests", () => {
    const checkForm = schemaChecker(readSpec(SCHEMAS), { coerceTypes: true });
    const problems = exchanges.flatMap((exchange) => {
      const schema = PARAMETERS[endpointOf(exchange)];
      const form = decodeForm(exchange.requestBody || exchange.url.search);
      return schema ? checkForm(`#/definitions/${schema}`, form) : [];
    });
    expect(problems).toEqual([]);
  });

  it("accept the simulator's answers", () => {
    expect(exchanges.flatMap((sent) => checkObject(JSON.parse(sent.responseBody)))).toEqual([]);
  });

  it("accept the simulator's events", async () => {
    const stored = await stripeStore.list("event", { from: new Date(0), to: new Date(4e12) });
    expect(new Set(stored.map(({ data }) => data.type)).size).toBe(12);
    for (const { data } of stored) {
      const event = JSON.parse((await simulator.signEvent(data.id)).body);
      expect(check("#/definitions/EventBase", event)).toEqual([]);
      expect(checkObject(event.data.object)).toEqual([]);
    }
  });

  it("would notice a misspelt field", () => {
    const customer = JSON.parse(exchanges[0]!.responseBody);
    expect(checkObject({ ...customer, nmae: "Test" })).toHaveLength(1);
  });
});
