import { afterEach, expect, it, vi } from "vitest";
import { GET, POST } from "./route";

const request = new Request("http://localhost", { method: "POST" });
const named = (name: string) => ({ params: Promise.resolve({ name }) });

afterEach(() => vi.unstubAllEnvs());

it("serves the stand-in's own files, and no others", async () => {
  expect(await (await GET(request, named("stripe.js"))).text()).toContain("window.Stripe");
  expect((await GET(request, named("../keys.ts"))).status).toBe(404);
  expect((await POST(request, named("cards"))).status).toBe(401);
});

it("does not exist in live mode", async () => {
  vi.stubEnv("PERSEAT_MODE", "live");
  expect((await GET(request, named("stripe.js"))).status).toBe(404);
  expect((await POST(request, named("cards"))).status).toBe(404);
});
