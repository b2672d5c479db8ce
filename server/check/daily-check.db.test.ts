import { expect, test, vi } from "vitest";
import { subscribedAccount } from "../../test/support/accounts";
import { gatewayFor } from "../gateways/registry";
import { runCheck } from "./daily-check";

test("live mode asks the providers only once there has been a payment", async () => {
  // The gateways are loaded while they are still the simulators'.
  await gatewayFor("paypal");
  const listCharges = vi.spyOn(await gatewayFor("stripe"), "listCharges");
  async function checkLive() {
    vi.stubEnv("PERSEAT_MODE", "live");
    return runCheck().finally(() => vi.unstubAllEnvs());
  }

  expect(await checkLive()).toMatchObject({ withProviders: false, faults: [] });
  expect(listCharges).not.toHaveBeenCalled();
  await subscribedAccount();
  expect(await checkLive()).toMatchObject({ withProviders: true, faults: [] });
  expect(listCharges).toHaveBeenCalledOnce();
});
