import {
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  test as base,
  type TestType,
} from "@playwright/test";
import { Perseat } from "../client";
import { type AccountOptions, TestAccount } from "./test-account";

export { expect } from "@playwright/test";
export { type AccountOptions, type SubscriptionOptions, TestAccount } from "./test-account";

export type PerseatOptions = {
  /** The sandbox. The default is Playwright's `baseURL`. */
  perseatUrl: string | undefined;
  /** The default is PERSEAT_API_KEY. */
  perseatApiKey: string | undefined;
};

export type PerseatFixtures = {
  perseat: Perseat;
  createAccount: (options?: AccountOptions) => Promise<TestAccount>;
};

// Spelled out, or the published types would name a package that the user has not installed.
type PerseatTest = TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & PerseatOptions & PerseatFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
>;

export const test: PerseatTest = base.extend<PerseatOptions & PerseatFixtures>({
  perseatUrl: [undefined, { option: true }],
  perseatApiKey: [undefined, { option: true }],

  async perseat({ baseURL, perseatUrl, perseatApiKey }, use) {
    const url = perseatUrl ?? baseURL;
    const apiKey = perseatApiKey ?? process.env.PERSEAT_API_KEY;
    if (!url) throw new Error("Set baseURL or perseatUrl in Playwright's config to the sandbox.");
    if (!apiKey) throw new Error("Set PERSEAT_API_KEY to the key that the sandbox prints.");
    await use(new Perseat({ url, apiKey }));
  },

  async createAccount({ perseat }, use) {
    await use((options) => TestAccount.create(perseat, options));
  },
});
