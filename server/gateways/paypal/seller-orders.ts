import type {
  Marketplace,
  SellerOrder,
  SellerOrderOutcome,
  SellerOrderRequest,
} from "../marketplace";
import { amountProblem, roundDown, toMoney } from "./amounts";
import { approvalUrl, required } from "./answers";
import type { Connection } from "./connection";
import { unavailable } from "./failure";
import { buyerExperience, captureOrder, createOrder, lookUpOrder } from "./orders";

const DESCRIPTION_LIMIT = 127;

export function sellerOrders(paypal: Connection, clientId: string): Marketplace {
  const address = ({ reference, merchantId }: SellerOrder) => ({
    id: reference,
    paypalAuthAssertion: actingFor(clientId, merchantId),
  });
  return {
    createSellerOrder: (request) =>
      createSellerOrder(paypal, request, actingFor(clientId, request.merchantId)),
    lookUpSellerOrder: (order) => lookUpOrder(paypal, address(order)),
    captureSellerOrder: (order) => captureOrder(paypal, order.paymentId, address(order)),
  };
}

/** An unsigned JWT, as PayPal asks for: the access token is what authenticates the call. */
function actingFor(clientId: string, merchantId: string): string {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString("base64url");
  return `${encode({ alg: "none" })}.${encode({ iss: clientId, payer_id: merchantId })}.`;
}

async function createSellerOrder(
  paypal: Connection,
  request: SellerOrderRequest,
  paypalAuthAssertion: string,
): Promise<SellerOrderOutcome> {
  const { paymentId, merchantId, amount, currency } = request;
  const problem = amountProblem(amount, currency);
  if (problem) return { kind: "refused", detail: problem };

  const fee = roundDown(request.fee, currency);
  const unit = {
    amount: toMoney(amount, currency),
    description: [...request.description].slice(0, DESCRIPTION_LIMIT).join("") || undefined,
    payee: { merchantId },
    ...(fee > 0 && { paymentInstruction: { platformFees: [{ amount: toMoney(fee, currency) }] } }),
  };
  const wallet = { experienceContext: buyerExperience(request.returnUrl, request.cancelUrl) };
  const answer = await paypal(async (client) => {
    const order = await createOrder(client, { paymentId, unit, wallet, paypalAuthAssertion });
    const reference = required(order.id, "order id");
    return { kind: "created", reference, approvalUrl: approvalUrl(order), fee } as const;
  });
  if (answer.kind === "created") return answer;
  const isRefused = [400, 403, 422].includes(answer.status ?? 0);
  return isRefused ? { kind: "refused", detail: answer.detail } : unavailable(answer);
}
