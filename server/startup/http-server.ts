import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../platform/log";
import { countRequest } from "../platform/request-counts";
import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";
import { isPrivateAddress } from "../webhooks/private-address";

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export type HttpServer = {
  server: Server;
  /** Requests that came earlier have been waiting for this. */
  answerWith: (handler: RequestHandler) => void;
  /** Waits for the requests now under way, but not for long. */
  giveWay: () => Promise<void>;
  /** Takes no more requests, and lets those under way finish. */
  close: () => Promise<void>;
};

const DRAIN_MS = 15_000;
const GIVE_WAY_MS = 500;
/** Longer than a load balancer's usual 60 s, so that it never reuses a connection as it closes. */
const KEEP_ALIVE_MS = 65_000;
const LOOPBACK_OF_WILDCARD: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

/** Takes the port before anything slow happens, so that a busy one is reported at once. */
export async function listen(): Promise<HttpServer> {
  let answerWith: HttpServer["answerWith"] = () => {};
  const handler = new Promise<RequestHandler>((resolve) => (answerWith = resolve));
  const underWay = new Set<Promise<unknown>>();

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const began = performance.now();
    const closed = new Promise((resolve) => response.once("close", resolve)).then(() => {
      underWay.delete(closed);
      countRequest(response.statusCode, (performance.now() - began) / 1000);
    });
    underWay.add(closed);
    const { headers, socket } = request;
    headers["x-forwarded-for"] = forwardedFor(socket.remoteAddress, headers["x-forwarded-for"]);
    if (!server.listening) response.setHeader("Connection", "close");
    handler.then((handle) => handle(request, response)).catch((error) => fail(response, error));
  });

  const { port, host } = settings();
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(listenFault(error, host, port));
  });

  async function giveWay(): Promise<void> {
    if (underWay.size > 0) await Promise.race([Promise.all(underWay), sleep(GIVE_WAY_MS)]);
  }

  async function close(): Promise<void> {
    server.close();
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    while (underWay.size > 0) await Promise.all(underWay);
    clearTimeout(deadline);
    server.closeAllConnections();
  }
  return { server, answerWith, giveWay, close };
}

/** Where this process reaches its own server. */
export function ownOrigin(server: Pick<Server, "address">): string {
  const { address, family, port } = server.address() as AddressInfo;
  const host = LOOPBACK_OF_WILDCARD[address] ?? address;
  return `http://${family === "IPv6" ? `[${host}]` : host}:${port}`;
}

/** Throttles count by this header, so a client that connects directly may not choose it. */
export function forwardedFor(peer = "", claimed?: string | string[]): string | string[] {
  return claimed && isPrivateAddress(peer) ? claimed : peer;
}

function fail(response: ServerResponse, error: unknown): void {
  log.error({ err: error }, "A request failed");
  if (!response.headersSent) response.statusCode = 500;
  response.end();
}

function listenFault({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === "EADDRINUSE")
    return `Port ${port} is already in use. Stop what is using it, or set PORT to another.`;
  if (code === "EACCES")
    return `This user may not listen on port ${port}. Set PORT to one above 1023.`;
  return `HOST is ${host}, which is not an address of this machine (${code}). Try 127.0.0.1 or 0.0.0.0.`;
}
