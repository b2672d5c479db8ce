import { createHmac } from "node:crypto";
import type { PayPalOptions } from "../../gateways/paypal/connection";
import { newSecret } from "../../platform/ids";
import { processWide } from "../../platform/process-wide";
import { settings } from "../../platform/settings";
import { ApiRefusal } from "./calls";

/** Not secret: the simulator's API is a function in this process, and has no address. */
export const SIMULATED_CREDENTIALS: PayPalOptions = {
  clientId: "simulated-client",
  clientSecret: "simulated-secret",
  webhookId: "SIMULATEDWEBHOOK",
  partnerAttributionId: null,
  environment: "sandbox",
};

const TOKEN_LIFETIME_SECONDS = 9 * 3600;

/** The webhook route is public, so nobody outside this installation may be able to compute this. */
export function sign(text: string): string {
  const secret = settings().secret ?? processWide("simulated-paypal-secret", newSecret);
  return createHmac("sha256", secret).update(`simulated-paypal:${text}`).digest("hex");
}

export function issueToken(headers: Headers): Response {
  const { clientId, clientSecret } = SIMULATED_CREDENTIALS;
  if (headers.get("authorization") !== `Basic ${btoa(`${clientId}:${clientSecret}`)}`) {
    const body = { error: "invalid_client", error_description: "Client Authentication failed" };
    return Response.json(body, { status: 401 });
  }
  return Response.json({
    access_token: sign("access"),
    token_type: "Bearer",
    expires_in: TOKEN_LIFETIME_SECONDS,
  });
}

export function requireToken(headers: Headers): void {
  if (headers.get("authorization") !== `Bearer ${sign("access")}`)
    throw new ApiRefusal(401, "INVALID_TOKEN");
}
