import type { Gateway, Transport } from "../../gateways/gateway";
import { createStripeGateway } from "../../gateways/stripe/stripe-gateway";
import { handleRequest } from "./handle-request";
import { simulatedStripeKeys } from "./keys";

/** The production gateway and SDK, talking to the simulator. A test may pass a faulty `transport`. */
export function simulatedStripeGateway(transport: Transport = handleRequest): Gateway {
  return createStripeGateway(simulatedStripeKeys(), transport);
}
