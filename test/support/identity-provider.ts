import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";
import { keepCookies } from "./next-request";

/** A real OpenID provider on loopback. It has verified every address but those that start with "unverified". */
export async function startIdentityProvider(redirectUri: string) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = {
    client_id: "perseat",
    client_secret: "a-secret-for-tests",
    redirect_uris: [redirectUri],
  };
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
    format: "jwk",
  });
  const provider = new Provider(issuer, {
    clients: [client],
    jwks: { keys: [key] },
    cookies: { keys: ["a-cookie-key-for-tests"] },
    claims: { email: ["email", "email_verified"] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context: unknown, email: string) => ({
      accountId: email,
      claims: () => ({ sub: email, email, email_verified: !email.startsWith("unverified") }),
    }),
  });

  const serve = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url!.startsWith("/interaction/")) return serve(request, response);
    const accountId = request.headers["x-log-in-as"];
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope("openid email");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });

  /** Follows the provider's redirects as that person, up to the one that leads back to us. */
  async function logIn(authorizationUrl: string, email: string) {
    const jar = new Map<string, string>();
    let url = authorizationUrl;
    while (url.startsWith(issuer)) {
      const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
      const response = await fetch(url, {
        redirect: "manual",
        headers: { cookie, "x-log-in-as": email },
      });
      if (response.status !== 303) throw new Error(await response.text());
      keepCookies(response, jar);
      url = new URL(response.headers.get("location")!, issuer).href;
    }
    return url;
  }

  return { issuer, client, logIn, stop: () => server.close() };
}
