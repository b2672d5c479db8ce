import { BlockList, isIP } from "node:net";
import { settings } from "../platform/settings";

// Special-purpose ranges. A BlockList also applies the IPv4 ones to IPv4-mapped IPv6 addresses.
const NOT_PUBLIC = subnets([
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "224.0.0.0/3",
  "::/96",
  "64:ff9b::/32",
  "100::/64",
  "2001::/32",
  "2002::/16",
  "fc00::/7",
  "fe80::/9",
  "ff00::/8",
]);

function familyOf(address: string): "ipv4" | "ipv6" {
  return address.includes(":") ? "ipv6" : "ipv4";
}

function subnets(ranges: string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [network = "", prefix] = range.split("/");
    list.addSubnet(network, Number(prefix), familyOf(network));
  }
  return list;
}

export function isPrivateAddress(address: string): boolean {
  return NOT_PUBLIC.check(address, familyOf(address));
}

/** True for a URL whose host is written as a private address. A name is judged once resolved. */
export function namesPrivateAddress(url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return isIP(host) !== 0 && isPrivateAddress(host);
}

export function privateAddressesAllowed(): boolean {
  const { mode, allowPrivateWebhooks } = settings();
  return mode === "sandbox" || allowPrivateWebhooks;
}

export const PRIVATE_ADDRESS_MESSAGE =
  "Webhooks do not go to private addresses unless PERSEAT_PRIVATE_WEBHOOKS is on.";
