import { createSignInLink } from "../../server/accounts/one-time-links";
import { db } from "../../server/platform/database";
import { tokenOf } from "./people";

// Stands in for `next/headers`, so that pages, actions and routes run without a server:
//   vi.mock("next/headers", () => import("../../test/support/next-request"));

export const cookieJar = new Map<string, string>();

export async function cookies() {
  return {
    get: (name: string) => (cookieJar.has(name) ? { name, value: cookieJar.get(name) } : undefined),
    set: (name: string, value: string) =>
      value ? cookieJar.set(name, value) : cookieJar.delete(name),
  };
}

export async function headers() {
  const cookie = [...cookieJar].map(([name, value]) => `${name}=${value}`).join("; ");
  return new Headers({ cookie, host: "127.0.0.1:3000", "x-forwarded-proto": "http" });
}

export function keepCookies(response: Response, jar = cookieJar) {
  for (const line of response.headers.getSetCookie()) {
    const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
    if (value) jar.set(name, value);
    else jar.delete(name);
  }
}

/** Where a page or an action redirects to, 404 if it is not found, or else "no redirect". */
export async function destinationOf(work: Promise<unknown>) {
  try {
    await work;
    return "no redirect";
  } catch (error: any) {
    if (error.digest?.endsWith(";404")) return 404;
    if (!error.digest?.startsWith("NEXT_REDIRECT")) throw error;
    return error.digest.split(";").slice(2, -2).join(";");
  }
}

export async function signInByLink(member: { userId: string; accountId: string }) {
  // Loaded late, because it imports the module that this one replaces.
  const { startLinkSession } = await import("../../server/web/start-session");
  await startLinkSession(tokenOf(await createSignInLink(db(), member)));
}
