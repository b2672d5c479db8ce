import { once } from "node:events";
import { createServer, request } from "node:http";
import { freePort } from "../../server/startup/free-port";
import { createDatabase } from "./databases";
import { BUILT, type Environment, spawnPerseat, temporaryFolder } from "./perseat-process";

type Stop = () => Promise<unknown>;

async function start(command: string, env: Environment): Promise<Stop> {
  const app = spawnPerseat([command], env, BUILT);
  await app.ready();
  app.child.stderr?.pipe(process.stderr);
  return () => app.stop();
}

/** Each request goes to the next port, so that no flow can rest on one process's memory. */
async function balance(port: string, targets: number[]): Promise<Stop> {
  let turn = 0;
  const server = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const target = { host: "127.0.0.1", port: targets[turn++ % targets.length], agent: false };
    const forwarded = request({ ...target, method, path, headers }, (answer) => {
      const { connection: _connection, ...rest } = answer.headers;
      answer.pipe(outgoing.writeHead(answer.statusCode!, rest));
    });
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  await once(server.listen(Number(port), "127.0.0.1"), "listening");
  return async () => server.close().closeAllConnections();
}

async function startCluster(serverUrl: string, settings: Environment): Promise<Stop[]> {
  const database = await createDatabase(serverUrl);
  const env = {
    ...settings,
    DATABASE_URL: database.url,
    PERSEAT_SECRET: "a-secret-that-the-processes-share",
  };
  const ports = [await freePort(), await freePort()];
  const processes = await Promise.all(
    ports.flatMap((port) => [start("web", { ...env, PORT: String(port) }), start("worker", env)]),
  );
  return [await balance(settings.PORT!, ports), ...processes, database.drop];
}

/**
 * Playwright's global set-up: one fresh sandbox for the whole run. With TEST_CLUSTER_DATABASE_URL
 * it is two web and two worker processes on that Postgres server.
 */
export default async function serveBuiltApp(): Promise<() => Promise<void>> {
  const { PERSEAT_URL, PERSEAT_API_KEY, TEST_CLUSTER_DATABASE_URL: serverUrl } = process.env;
  const dataDir = temporaryFolder();
  const env = {
    PERSEAT_URL: PERSEAT_URL!,
    PORT: new URL(PERSEAT_URL!).port,
    PERSEAT_API_KEY: PERSEAT_API_KEY!,
    PERSEAT_DATA_DIR: dataDir.path,
  };
  const stops = serverUrl ? await startCluster(serverUrl, env) : [await start("start", env)];
  return async () => {
    for (const stop of stops) await stop();
    dataDir.remove();
  };
}
