import type { Gateway, Transport } from "../../gateways/gateway";
import type { Marketplace } from "../../gateways/marketplace";
import { createPayPalGateway } from "../../gateways/paypal/paypal-gateway";
import { SIMULATED_CREDENTIALS } from "./credentials";
import { handle } from "./router";

/** The real gateway and SDK, talking to the simulator or to a `transport` in front of it. */
export function simulatedPayPalGateway(transport: Transport = handle): Gateway & Marketplace {
  return createPayPalGateway(SIMULATED_CREDENTIALS, transport);
}
