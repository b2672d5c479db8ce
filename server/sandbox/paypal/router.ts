import { ApiRefusal, found, type Answer, type Call } from "./calls";
import { issueToken, requireToken } from "./credentials";
import { showDispute } from "./disputes";
import { verifySignature } from "./events";
import { captureOrder, createOrder, showOrder } from "./orders";
import { paypalStore } from "./records";
import { refundCapture } from "./refunds";
import { searchTransactions } from "./transactions";
import {
  createPaymentToken,
  createSetupToken,
  deletePaymentToken,
  showPaymentToken,
  showSetupToken,
} from "./vault";

type Handler = (call: Call) => Promise<Answer>;

function writing(handler: Handler): Handler {
  return (call) => call.store.atomically((store) => handler({ ...call, store }));
}

const ROUTES: Record<string, Handler> = {
  "POST /v3/vault/setup-tokens": writing(createSetupToken),
  "GET /v3/vault/setup-tokens/{id}": showSetupToken,
  "POST /v3/vault/payment-tokens": writing(createPaymentToken),
  "GET /v3/vault/payment-tokens/{id}": showPaymentToken,
  "DELETE /v3/vault/payment-tokens/{id}": writing(deletePaymentToken),
  "POST /v2/checkout/orders": writing(createOrder),
  "GET /v2/checkout/orders/{id}": showOrder,
  "POST /v2/checkout/orders/{id}/capture": writing(captureOrder),
  "POST /v2/payments/captures/{id}/refund": writing(refundCapture),
  "GET /v1/customer/disputes/{id}": showDispute,
  "GET /v1/reporting/transactions": searchTransactions,
  "POST /v1/notifications/verify-webhook-signature": verifySignature,
};

// In every path that has an id, it is the fourth segment.
const ID_SEGMENT = 4;

export async function handle(request: Request): Promise<Response> {
  const { method, headers } = request;
  const url = new URL(request.url);
  if (method === "POST" && url.pathname === "/v1/oauth2/token") return issueToken(headers);

  const segments = url.pathname.split("/");
  const template = segments.map((part, index) => (index === ID_SEGMENT ? "{id}" : part)).join("/");
  try {
    requireToken(headers);
    const handler = found(ROUTES[`${method} ${template}`]);
    const id = segments[ID_SEGMENT] ?? "";
    const answer = await handler({
      store: paypalStore,
      url,
      headers,
      id,
      text: await request.text(),
    });
    if (answer instanceof Error) throw answer;
    return answer;
  } catch (error) {
    if (error instanceof ApiRefusal) return error.toResponse();
    throw error;
  }
}
