import { isMarketplace, type Marketplace } from "../gateways/marketplace";
import { gatewayFor } from "../gateways/registry";

export async function marketplace(): Promise<Marketplace> {
  const gateway = await gatewayFor("paypal");
  if (!isMarketplace(gateway)) throw new Error("The PayPal gateway makes no seller orders");
  return gateway;
}
