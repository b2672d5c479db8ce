import {
  CheckoutPaymentIntent,
  OrdersController,
  PaypalExperienceUserAction,
  PaypalWalletContextShippingPreference,
  type Client,
  type Order,
  type PaypalWallet,
  type PaypalWalletExperienceContext,
  type PurchaseUnitRequest,
} from "@paypal/paypal-server-sdk";
import type { ChargeOutcome } from "../gateway";
import { orderOutcome } from "./answers";
import type { Connection } from "./connection";
import { declineFor, isMissing, undecided } from "./failure";

/** PayPal otherwise answers with little more than an id. */
export const IN_FULL = "return=representation";

/** `paypalAuthAssertion` names the seller, for an order that is not payable to us. */
type OrderAddress = { id: string; paypalAuthAssertion?: string };

type NewOrder = {
  paymentId: string;
  unit: PurchaseUnitRequest;
  wallet: PaypalWallet;
  paypalAuthAssertion?: string;
};

export function buyerExperience(
  returnUrl: string,
  cancelUrl: string,
): PaypalWalletExperienceContext {
  return {
    returnUrl,
    cancelUrl,
    shippingPreference: PaypalWalletContextShippingPreference.NoShipping,
    userAction: PaypalExperienceUserAction.PayNow,
  };
}

export async function createOrder(client: Client, order: NewOrder): Promise<Order> {
  const { paymentId, unit, wallet, paypalAuthAssertion } = order;
  const { result } = await new OrdersController(client).createOrder({
    paypalRequestId: `${paymentId}-order`,
    paypalAuthAssertion,
    prefer: IN_FULL,
    body: {
      intent: CheckoutPaymentIntent.Capture,
      // Accounts that block repeated invoice ids are guarded by it after the key has lapsed.
      purchaseUnits: [{ ...unit, customId: paymentId, invoiceId: paymentId }],
      paymentSource: { paypal: wallet },
    },
  });
  return result;
}

export async function lookUpOrder(
  paypal: Connection,
  address: OrderAddress,
): Promise<ChargeOutcome> {
  const answer = await paypal(async (client) =>
    orderOutcome((await new OrdersController(client).getOrder(address)).result),
  );
  if (answer.kind !== "failed") return answer;
  // PayPal forgets an order that nobody paid after a few hours.
  return isMissing(answer) ? { kind: "canceled" } : { kind: "unknown", detail: answer.detail };
}

export async function captureOrder(
  paypal: Connection,
  paymentId: string,
  address: OrderAddress,
): Promise<ChargeOutcome> {
  const answer = await paypal(async (client) => {
    const { result } = await new OrdersController(client).captureOrder({
      ...address,
      paypalRequestId: `${paymentId}-capture`,
      prefer: IN_FULL,
    });
    return orderOutcome(result);
  });
  if (answer.kind !== "failed") return answer;
  if (isMissing(answer) || answer.issue === "ORDER_EXPIRED") return { kind: "canceled" };
  if (answer.issue === "ORDER_ALREADY_CAPTURED" || answer.issue === "ORDER_NOT_APPROVED")
    return lookUpOrder(paypal, address);
  return declineFor(answer) ?? undecided(answer);
}
