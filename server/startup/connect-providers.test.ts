import { afterEach, expect, test, vi } from "vitest";
import { LIVE_SETTINGS } from "../../test/support/live-settings";
import { availableProviders, clearGateways } from "../gateways/registry";
import { connectProviders } from "./connect-providers";

afterEach(() => {
  vi.unstubAllEnvs();
  clearGateways();
});

test("the sandbox offers both providers without keys", () => {
  connectProviders();
  expect(availableProviders()).toEqual(["stripe", "paypal"]);
});

test("live mode never simulates a provider that has no keys", () => {
  for (const [name, value] of Object.entries(LIVE_SETTINGS)) vi.stubEnv(name, value);
  connectProviders();
  expect(availableProviders()).toEqual(["stripe"]);
});
