import { describe, expect, it } from "vitest";
import { isPrivateAddress, namesPrivateAddress } from "./private-address";

describe("private addresses", () => {
  it.each([
    "0.0.0.0",
    "10.1.2.3",
    "100.64.0.1",
    "127.0.0.1",
    "169.254.0.1",
    "172.31.255.255",
    "192.168.1.1",
    "255.255.255.255",
    "::",
    "::1",
    "::ffff:10.0.0.1",
    "64:ff9b::a00:1",
    "fd12::1",
    "fe80::1",
  ])("counts %s as private", (address) => expect(isPrivateAddress(address)).toBe(true));

  it.each(["172.32.0.1", "100.128.0.1", "203.0.113.7", "::ffff:203.0.113.7", "2001:db8::1"])(
    "lets %s through",
    (address) => expect(isPrivateAddress(address)).toBe(false),
  );

  it.each(["2130706433", "0x7f.1", "0177.0.0.1", "[::1]", "[::ffff:127.0.0.1]"])(
    "sees loopback in the spelling %s",
    (host) => expect(namesPrivateAddress(new URL(`http://${host}/`))).toBe(true),
  );

  it("leaves a name to be judged when it is resolved", () => {
    expect(namesPrivateAddress(new URL("https://app.example/"))).toBe(false);
  });
});
