import { describe, expect, it } from "vitest";
import { recordExchanges } from "../../../test/support/contract";
import { narrow } from "../../../test/support/gateway-calls";
import { readSimulatedEvent, sellerOrderRequest } from "../../../test/support/paypal";
import { isMarketplace } from "../../gateways/marketplace";
import { createPayPalGateway } from "../../gateways/paypal/paypal-gateway";
import { readConsent } from "./buyer";
import { SIMULATED_CREDENTIALS } from "./credentials";
import { paypalSimulator as paypal } from "./paypal-simulator";

const { transport, exchanges } = recordExchanges(paypal.handle);
const gateway = createPayPalGateway(
  { ...SIMULATED_CREDENTIALS, partnerAttributionId: "DEMO_BN" },
  transport,
);
const lastUnit = () => JSON.parse(exchanges.at(-1)!.responseBody).purchase_units[0];

describe("an order payable to a seller", () => {
  it("pays the seller once, less the fee, and is not among the vendor's charges", async () => {
    expect(isMarketplace(gateway)).toBe(true);
    const request = sellerOrderRequest();
    const created = narrow(await gateway.createSellerOrder(request), "created");
    expect(await gateway.createSellerOrder(request)).toEqual(created);
    const { reference } = created;
    const order = { ...request, reference };
    expect((await gateway.captureSellerOrder(order)).kind).toBe("needs_customer");

    const event = await readSimulatedEvent(
      gateway,
      await paypal.actAsCustomer(reference, "approve"),
    );
    expect(event.subject).toEqual({ kind: "payment", reference, paymentId: request.paymentId });
    expect((await gateway.lookUpSellerOrder(order)).kind).toBe("ready");
    const paid = await gateway.captureSellerOrder(order);
    expect(paid).toMatchObject({ kind: "succeeded", amount: 10_000, method: null });
    expect(lastUnit().payee).toEqual({ merchant_id: "DEMSELLER2345" });
    expect(lastUnit().payments.captures[0].seller_receivable_breakdown).toMatchObject({
      net_amount: { value: "99.00" },
      platform_fees: [{ amount: { value: "1.00" } }],
    });

    await paypal.forgetKeys();
    expect(await gateway.captureSellerOrder(order)).toEqual(paid);
    const listed = await gateway.listCharges(new Date(Date.now() - 3_600_000), new Date());
    expect(listed).toEqual({ kind: "found", value: [] });
  });

  it("names the partner and the seller in its headers", async () => {
    await gateway.createSellerOrder(sellerOrderRequest());
    const { headers } = exchanges.at(-1)!;
    expect(headers.get("paypal-partner-attribution-id")).toBe("DEMO_BN");
    const parts = headers.get("paypal-auth-assertion")!.split(".");
    expect(parts.map((part) => Buffer.from(part, "base64url").toString())).toEqual([
      '{"alg":"none"}',
      '{"iss":"simulated-client","payer_id":"DEMSELLER2345"}',
      "",
    ]);
  });

  it.each([
    ["JPY", 1250, 12, 12, "12"],
    ["HUF", 125_000, 1250, 1200, "12"],
    ["USD", 99, 0, 0, undefined],
  ])("of %s %i takes a fee of %i as %i", async (currency, amount, asked, fee, sent) => {
    const created = await gateway.createSellerOrder(
      sellerOrderRequest({ currency, amount, fee: asked }),
    );
    expect(created).toMatchObject({ kind: "created", fee });
    expect(lastUnit().payment_instruction?.platform_fees[0].amount.value).toBe(sent);
  });

  it.each([{ currency: "INR" }, { fee: 10_001 }, { returnUrl: "javascript:void 0" }])(
    "is refused with %o",
    async (changes) => {
      expect((await gateway.createSellerOrder(sellerOrderRequest(changes))).kind).toBe("refused");
    },
  );

  it("sends the buyer back to the seller's own addresses", async () => {
    const { reference } = narrow(await gateway.createSellerOrder(sellerOrderRequest()), "created");
    expect(await readConsent(reference)).toMatchObject({
      makesAgreement: false,
      returnUrl: `http://localhost:3000/paid?booking=7&token=${reference}&PayerID=SANDBXBUYER22`,
      cancelUrl: `http://localhost:3000/cancelled?token=${reference}`,
    });
    expect(await readConsent("\0")).toBeNull();
  });
});
