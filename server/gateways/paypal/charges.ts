import {
  PaymentInitiator,
  StoredPaymentSourceUsageType,
  StoreInVaultInstruction,
  type Client,
  type PaypalWallet,
} from "@paypal/paypal-server-sdk";
import {
  AMOUNT_NOT_SUPPORTED,
  type ChargeOutcome,
  type ChargeRequest,
  type Prepared,
} from "../gateway";
import { amountProblem, toMoney } from "./amounts";
import { orderOutcome } from "./answers";
import type { Connection } from "./connection";
import {
  AGREEMENT_CANCELLED,
  declineFor,
  isMissing,
  NEEDS_BUYER,
  unavailable,
  undecided,
} from "./failure";
import { buyerExperience, captureOrder, createOrder, lookUpOrder } from "./orders";
import { AGREEMENT_TERMS, exchangeToken, readMethod, vaultCustomer } from "./vault";

const READY = { kind: "ready", reference: null } as const;

export async function prepare(paypal: Connection, request: ChargeRequest): Promise<Prepared> {
  const { source, customer } = request;
  const known = { customerReference: customer.reference, method: null };
  if (amountProblem(request.amount, request.currency))
    return { ...known, outcome: AMOUNT_NOT_SUPPORTED };
  if (source.kind === "stored") return { ...known, outcome: READY };
  if (source.kind === "approval") return { ...known, outcome: await askBuyer(paypal, request) };

  const saved = await exchangeToken(paypal, request.paymentId, source.token, customer);
  if (saved.kind !== "saved") return { ...known, outcome: saved };
  const { method } = saved;
  return { outcome: READY, customerReference: method.customerReference, method };
}

export async function charge(
  paypal: Connection,
  request: ChargeRequest,
  reference: string | null,
): Promise<ChargeOutcome> {
  if (reference) return captureOrder(paypal, request.paymentId, { id: reference });
  if (request.source.kind !== "stored")
    return unavailable({ detail: "A new PayPal method has to be prepared before it is charged." });
  if (amountProblem(request.amount, request.currency)) return AMOUNT_NOT_SUPPORTED;
  return chargeAgreement(paypal, request, request.source.reference);
}

/** PayPal cannot cancel an order, but one that we never capture moves no money. */
export async function cancel(paypal: Connection, reference: string): Promise<ChargeOutcome> {
  const outcome = await lookUpOrder(paypal, { id: reference });
  const isUncaptured = outcome.kind === "ready" || outcome.kind === "needs_customer";
  return isUncaptured ? { kind: "canceled" } : outcome;
}

async function askBuyer(paypal: Connection, request: ChargeRequest): Promise<Prepared["outcome"]> {
  const attributes = {
    customer: vaultCustomer(request.customer),
    vault: { ...AGREEMENT_TERMS, storeInVault: StoreInVaultInstruction.OnSuccess },
  };
  const answer = await paypal((client) =>
    placeOrder(client, request, request.saveMethod ? { attributes } : {}),
  );
  switch (answer.kind) {
    // A repeat finds the order as it is now. If it is captured, `charge` reports how that went.
    case "succeeded":
    case "processing":
      return { kind: "ready", reference: answer.reference };
    case "canceled":
      return unavailable({ detail: "PayPal has voided the order." });
    case "failed":
    case "unknown":
      return unavailable(answer);
    default:
      return answer;
  }
}

/** With a vault id, creating the order is what moves the money. */
async function chargeAgreement(
  paypal: Connection,
  request: ChargeRequest,
  vaultId: string,
): Promise<ChargeOutcome> {
  const { customerPresent } = request;
  const storedCredential = {
    paymentInitiator: customerPresent ? PaymentInitiator.Customer : PaymentInitiator.Merchant,
    usage: StoredPaymentSourceUsageType.Subsequent,
    usagePattern: AGREEMENT_TERMS.usagePattern,
  };
  const answer = await paypal((client) =>
    placeOrder(client, request, { vaultId, storedCredential }),
  );
  if (answer.kind === "needs_customer" && !customerPresent) return NEEDS_BUYER;
  if (answer.kind !== "failed") return answer;

  // A deleted agreement and a missing permission can look alike, and only the first is a decline.
  const mayBeDeleted = answer.status === 403 || isMissing(answer);
  if (mayBeDeleted && (await readMethod(paypal, vaultId)).kind === "gone")
    return AGREEMENT_CANCELLED;
  return declineFor(answer) ?? undecided(answer);
}

async function placeOrder(
  client: Client,
  { paymentId, amount, currency, customer, returnUrl }: ChargeRequest,
  wallet: PaypalWallet,
): Promise<ChargeOutcome> {
  const order = await createOrder(client, {
    paymentId,
    unit: { referenceId: customer.accountId, amount: toMoney(amount, currency) },
    wallet: { ...wallet, experienceContext: buyerExperience(returnUrl, returnUrl) },
  });
  return orderOutcome(order);
}
