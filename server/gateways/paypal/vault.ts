import {
  ExperienceContextShippingPreference,
  PaypalPaymentTokenUsageType,
  UsagePattern,
  VaultController,
  VaultTokenRequestType,
  type Customer as VaultCustomer,
  type PaymentTokenResponse,
} from "@paypal/paypal-server-sdk";
import type { MethodDetails } from "../../domain/types";
import type { Customer, MethodOutcome, SaveOutcome, SaveRequest, Unavailable } from "../gateway";
import { needsCustomer, required, toMethod } from "./answers";
import type { Connection } from "./connection";
import { DECLINED, isMissing, unavailable, type Failure } from "./failure";

type Exchanged = Exclude<SaveOutcome, { kind: "needs_customer" }>;

export const AGREEMENT_TERMS = {
  usageType: PaypalPaymentTokenUsageType.Merchant,
  usagePattern: UsagePattern.RecurringPrepaid,
  // Otherwise one buyer's second agreement would be the first again, and removing either ends both.
  permitMultiplePaymentTokens: true,
};

const AWAITING_BUYER = ["CREATED", "PAYER_ACTION_REQUIRED"];

export function vaultCustomer(customer: Customer): VaultCustomer {
  return { id: customer.reference ?? undefined, merchantCustomerId: customer.accountId };
}

export async function saveMethod(paypal: Connection, request: SaveRequest): Promise<SaveOutcome> {
  const { setupId, customer, source, returnUrl } = request;
  if (source.kind === "token") return exchangeToken(paypal, setupId, source.token, customer);

  const experienceContext = {
    returnUrl,
    cancelUrl: returnUrl,
    shippingPreference: ExperienceContextShippingPreference.NoShipping,
  };
  const answer = await paypal(async (client) => {
    const { result } = await new VaultController(client).createSetupToken({
      paypalRequestId: `${setupId}-setup`,
      body: {
        customer: vaultCustomer(customer),
        paymentSource: { paypal: { ...AGREEMENT_TERMS, experienceContext } },
      },
    });
    return AWAITING_BUYER.includes(result.status ?? "CREATED")
      ? needsCustomer(result)
      : ({ kind: "approved", token: required(result.id, "setup token") } as const);
  });
  if (answer.kind === "approved") return exchangeToken(paypal, setupId, answer.token);
  return answer.kind === "failed" ? unavailable(answer) : answer;
}

export async function finishSaving(
  paypal: Connection,
  setupId: string,
  setupToken: string,
): Promise<SaveOutcome> {
  const answer = await paypal(async (client) => {
    const { result } = await new VaultController(client).getSetupToken(setupToken);
    return AWAITING_BUYER.includes(result.status ?? "") ? needsCustomer(result) : null;
  });
  if (answer?.kind === "needs_customer") return answer;
  // A token that is gone may have been used up by an earlier try, whose key still has the answer.
  if (answer && !isMissing(answer)) return unavailable(answer);
  return exchangeToken(paypal, setupId, setupToken);
}

/** Turns an approved setup token into an agreement. `ownId` is our payment's or setup's id. */
export async function exchangeToken(
  paypal: Connection,
  ownId: string,
  setupToken: string,
  customer?: Customer,
): Promise<Exchanged> {
  const answer = await paypal(async (client) => {
    const { result } = await new VaultController(client).createPaymentToken({
      paypalRequestId: `${ownId}-vault`,
      body: {
        customer: customer && vaultCustomer(customer),
        paymentSource: { token: { id: setupToken, type: VaultTokenRequestType.SetupToken } },
      },
    });
    return { kind: "saved", method: describe(result) } as const;
  });
  if (answer.kind === "saved") return answer;
  return isBadToken(answer) ? DECLINED : unavailable(answer);
}

function isBadToken(failure: Failure): boolean {
  if (failure.mayHaveActed || /NOT_ENABLED|^PAYEE_/.test(failure.issue ?? "")) return false;
  return isMissing(failure) || failure.status === 400 || failure.status === 422;
}

export async function readMethod(paypal: Connection, vaultId: string): Promise<MethodOutcome> {
  const answer = await paypal(async (client) => {
    const { result } = await new VaultController(client).getPaymentToken(vaultId);
    return { kind: "found", method: describe(result) } as const;
  });
  return answer.kind === "found" ? answer : goneIfMissing(answer);
}

export async function removeMethod(
  paypal: Connection,
  vaultId: string,
): Promise<{ kind: "gone" } | Unavailable> {
  const failure = await paypal(async (client) => {
    await new VaultController(client).deletePaymentToken(vaultId);
    return null;
  });
  return failure ? goneIfMissing(failure) : { kind: "gone" };
}

function goneIfMissing(failure: Failure): { kind: "gone" } | Unavailable {
  return isMissing(failure) ? { kind: "gone" } : unavailable(failure);
}

function describe({ id, customer, paymentSource }: PaymentTokenResponse): MethodDetails {
  return toMethod(required(id, "vault id"), customer?.id, paymentSource?.paypal?.emailAddress);
}
