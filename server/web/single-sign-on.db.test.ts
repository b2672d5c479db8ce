import { NextRequest } from "next/server";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { singleSignOnAction } from "@/app/(auth)/actions";
import { GET as callback } from "@/app/api/auth/callback/oidc/route";
import { startIdentityProvider } from "../../test/support/identity-provider";
import { cookieJar, destinationOf, headers, keepCookies } from "../../test/support/next-request";
import { newEmail, openAccountFor } from "../../test/support/people";
import { signInWithPassword } from "../auth/sign-in";
import { signUp } from "../auth/sign-up";
import { currentUser } from "./session";

vi.mock("next/headers", () => import("../../test/support/next-request"));

const provider = await startIdentityProvider("http://127.0.0.1:3000/api/auth/callback/oidc");
afterAll(provider.stop);

beforeEach(() => {
  cookieJar.clear();
  vi.stubEnv("OIDC_ISSUER", provider.issuer);
  vi.stubEnv("OIDC_CLIENT_ID", provider.client.client_id);
  vi.stubEnv("OIDC_CLIENT_SECRET", provider.client.client_secret);
});

async function logInAtProvider(email: string, next?: string) {
  return provider.logIn(
    await destinationOf(singleSignOnAction({ key: "key", input: { next } })),
    email,
  );
}

async function comeBack(url: string) {
  const response = await callback(new NextRequest(url, { headers: await headers() }));
  keepCookies(response);
  return response.headers.get("location");
}

test("signs a user in by their verified address, and leads on to the page they asked for", async () => {
  const { email, userId } = await openAccountFor();
  expect(await comeBack(await logInAtProvider(email.toUpperCase(), "/accounts"))).toBe("/accounts");
  expect(await currentUser()).toMatchObject({ id: userId, verified: true, onlyAccountId: null });
});

test("does not lead on to another site", async () => {
  const { email } = await openAccountFor();
  expect(await comeBack(await logInAtProvider(email, "https://other.example/"))).toBe("/");
});

test("refuses an address that the provider has not verified, or that is nobody's", async () => {
  const { email } = await openAccountFor(`unverified-${newEmail()}`);
  for (const address of [email, newEmail()]) {
    expect(await comeBack(await logInAtProvider(address))).toContain("/sign-in?error=AccessDenied");
    expect(await currentUser()).toBeNull();
  }
});

test("refuses a return to a browser that did not start the sign-in", async () => {
  const url = await logInAtProvider((await openAccountFor()).email);
  cookieJar.clear();
  expect(await comeBack(url)).toContain("/sign-in?error=");
  expect(await currentUser()).toBeNull();
});

test("drops a password that was set before the address was proved", async () => {
  const credentials = { email: newEmail(), password: "an impostor's password" };
  await signUp({ name: "Test Admin", company: "Test Company", ...credentials }, "192.0.2.1");
  await comeBack(await logInAtProvider(credentials.email));
  await expect(signInWithPassword(credentials, "192.0.2.1")).rejects.toThrow("incorrect");
});
