import { Client, Environment, type Configuration } from "@paypal/paypal-server-sdk";
import axios, { type AxiosAdapter } from "axios";
import { MINUTE_MS } from "../../domain/calendar";
import type { RateLimit } from "../../platform/settings";
import type { Transport } from "../gateway";
import { type Pace, paceCalls } from "../rate-limit";
import { toFailure, type Failure } from "./failure";

export type PayPalOptions = {
  clientId: string;
  clientSecret: string;
  webhookId: string;
  partnerAttributionId: string | null;
  environment: "live" | "sandbox";
  rateLimit?: RateLimit;
};

/** Runs SDK calls with a valid token. Whatever `work` throws comes back as a `Failure`. */
export type Connection = <T>(work: (client: Client) => Promise<T>) => Promise<T | Failure>;

type Session = { client: Client; expiresAt: number };

const TIMEOUT_MS = 30_000;
const RENEW_EARLY_MS = 5 * MINUTE_MS;
const LOOPBACK = "http://127.0.0.1";

export function connect(options: PayPalOptions, transport?: Transport): Connection {
  const configuration = configure(options, transport);
  let session: Session | undefined;
  let opening: Promise<Session> | undefined;

  async function signIn(): Promise<Client> {
    if (!session || session.expiresAt <= Date.now())
      session = await (opening ??= openSession(configuration).finally(() => (opening = undefined)));
    return session.client;
  }

  async function attempt<T>(
    work: (client: Client) => Promise<T>,
    mayRenew: boolean,
  ): Promise<T | Failure> {
    let client: Client;
    try {
      client = await signIn();
    } catch (error) {
      const detail = `No access token. ${toFailure(error).detail}`;
      return { kind: "failed", mayHaveActed: false, status: null, issue: null, detail };
    }
    try {
      return await work(client);
    } catch (error) {
      const failure = toFailure(error);
      if (failure.status !== 401) return failure;
      if (session?.client === client) session = undefined;
      return mayRenew ? attempt(work, false) : failure;
    }
  }

  return (work) => attempt(work, true);
}

// The SDK never recovers from a token request that failed, and does not renew a revoked token.
// So it is handed a token that seems never to expire, and is replaced together with that token.
async function openSession(configuration: Configuration): Promise<Session> {
  const anonymous = new Client(configuration);
  const token = await anonymous.clientCredentialsAuthManager.fetchToken();
  const client = anonymous.withConfiguration({
    clientCredentialsAuthCredentials: {
      oAuthClientId: "",
      oAuthClientSecret: "",
      oAuthToken: { ...token, expiry: undefined },
    },
  });
  return { client, expiresAt: Date.now() + Number(token.expiresIn ?? 0) * 1000 - RENEW_EARLY_MS };
}

function configure(options: PayPalOptions, transport?: Transport): Configuration {
  const { clientId, clientSecret, partnerAttributionId } = options;
  const send = transport ? adapterFor(transport) : axios.getAdapter(axios.defaults.adapter);
  return {
    environment: options.environment === "live" ? Environment.Production : Environment.Sandbox,
    timeout: TIMEOUT_MS,
    clientCredentialsAuthCredentials: { oAuthClientId: clientId, oAuthClientSecret: clientSecret },
    unstable_httpClientOptions: {
      adapter: paced(send, paceCalls("paypal", options.rateLimit)),
      ...(partnerAttributionId && {
        headers: { "PayPal-Partner-Attribution-Id": partnerAttributionId },
      }),
    },
  };
}

function paced(send: AxiosAdapter, pace: Pace): AxiosAdapter {
  return async (config) => {
    await pace(config.method ?? "get", config.url ?? "");
    return send(config);
  };
}

/** The SDK has no setting for its host, so its HTTP adapter is replaced. */
function adapterFor(transport: Transport): AxiosAdapter {
  return async (config) => {
    const { pathname, search } = new URL(config.url ?? "");
    const response = await transport(
      new Request(LOOPBACK + pathname + search, {
        method: config.method?.toUpperCase(),
        headers: config.headers.toJSON(true) as Record<string, string>,
        body: config.data,
      }),
    );
    return {
      config,
      status: response.status,
      statusText: response.statusText,
      headers: Object.fromEntries(response.headers),
      data: await response.text(),
    };
  };
}

/** For the few endpoints that the SDK has no controller for. `json` is sent exactly as given. */
export async function callEndpoint(client: Client, path: string, json?: string): Promise<unknown> {
  const request = client.getRequestBuilderFactory()(json === undefined ? "GET" : "POST", path);
  request.authenticate([{ oauth2: true }]);
  if (json !== undefined) {
    request.header("Content-Type", "application/json");
    request.text(json);
  }
  return JSON.parse((await request.callAsText()).result);
}
