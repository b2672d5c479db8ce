import { afterEach, expect, it, vi } from "vitest";
import { simulatedPayPalGateway } from "@/server/sandbox/paypal/simulated-gateway";
import { waitingOrder } from "@/test/support/paypal";
import { POST } from "./approve/route";
import { GET } from "./sdk.js/route";
import { readVisit } from "./visit";

const gateway = simulatedPayPalGateway();

function agree(fields: Record<string, string>) {
  return POST(
    new Request("http://localhost", { method: "POST", body: new URLSearchParams(fields) }),
  );
}

afterEach(() => vi.unstubAllEnvs());

it("makes the agreement with the buyer who agreed first", async () => {
  const { request, reference: token } = await waitingOrder(gateway);
  const refused = await agree({ token, email: "not an address" });
  expect(refused.headers.get("location")).toBe(`/sandbox/paypal/log-in?token=${token}&email=`);
  expect((await gateway.lookUp(token)).kind).toBe("needs_customer");

  await agree({ token, email: "first@buyer.example" });
  await agree({ token, email: "second@buyer.example" });
  expect(await gateway.charge(request, token)).toMatchObject({
    method: { owner: "first@buyer.example" },
  });
});

it("serves nothing in live mode", async () => {
  const { reference: token } = await waitingOrder(gateway);
  vi.stubEnv("PERSEAT_MODE", "live");
  expect(GET).toThrow("404");
  await expect(readVisit({ token })).rejects.toThrow("404");
  await expect(agree({ token, email: "first@buyer.example" })).rejects.toThrow("404");
});
