import NextAuth, { AuthError, type NextAuthConfig, type Profile, type User } from "next-auth";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import type { Session } from "../auth/access";
import { signInSchema } from "../auth/credentials.schema";
import { localPath } from "../auth/local-path";
import { clientAddress } from "../auth/request-source";
import { signInWithLink, signInWithPassword, signInWithProvenAddress } from "../auth/sign-in";
import { Refusal } from "../domain/refusal";
import { emailSchema } from "../domain/text";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { sessionCookie } from "./session-cookie";

declare module "next-auth" {
  interface User {
    session?: Session | null;
  }
}

const SESSION_SECONDS = 7 * 24 * 60 * 60;

const password = Credentials({
  id: "password",
  authorize: async (fields, request) => ({
    session: await signInWithPassword(signInSchema.parse(fields), clientAddress(request.headers)),
  }),
});

const link = Credentials({
  id: "link",
  credentials: { token: {} },
  authorize: async ({ token }) => ({ session: await signInWithLink(String(token)) }),
});

function singleSignOn(): Provider[] {
  const { oidc } = settings();
  if (!oidc) return [];
  // Some providers give the address only at their userinfo endpoint, and all give it there.
  return [
    {
      id: "oidc",
      type: "oidc",
      ...oidc,
      idToken: false,
      checks: ["pkce", "state", "nonce"],
      profile: userOf,
    },
  ];
}

async function userOf(profile: Profile): Promise<User> {
  const email = emailSchema.safeParse(profile.email);
  const proven = email.success && profile.email_verified === true;
  return { session: proven ? await signInWithProvenAddress(email.data) : null };
}

/** The refusal that a provider threw, which next-auth wraps in an error of its own. */
export function refusalIn(error: unknown): Refusal | null {
  const cause = error instanceof AuthError ? error.cause?.err : null;
  return cause instanceof Refusal ? cause : null;
}

export function isAccessDenied(error: unknown): boolean {
  return error instanceof AuthError && error.type === "AccessDenied";
}

function config(): NextAuthConfig {
  const { name, secure, secret } = sessionCookie();
  return {
    secret,
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name } },
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    providers: [password, link, ...singleSignOn()],
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      signIn: ({ user }) => Boolean(user.session),
      jwt: ({ token, user }) => (user ? { session: user.session } : token),
      redirect: ({ url }) => localPath(url) ?? "/",
    },
    logger: {
      error(error) {
        if (!refusalIn(error) && !isAccessDenied(error))
          log.error({ err: error }, "A sign-in failed");
      },
    },
  };
}

export const { handlers, signIn, signOut } = NextAuth(config);
