import { readFileSync } from "node:fs";
import path from "node:path";
import postgres from "postgres";
import { Perseat } from "../../client";
import { clusterFolder, openCluster } from "../../server/startup/postgres/cluster";
import { BUILT, runPerseat, spawnPerseat, temporaryFolder } from "../support/perseat-process";
import { API_KEY, freeAddress } from "./main-job";

/** A web process, a worker and their embedded Postgres, any of which can be killed. */
export async function startCrashable(onFinished) {
  const folder = temporaryFolder();
  const { url, PORT } = await freeAddress();
  const env = {
    PORT,
    PERSEAT_API_KEY: API_KEY,
    PERSEAT_DATA_DIR: folder.path,
    PERSEAT_DEMO: "off",
  };
  const running = {};
  const connections = [];
  onFinished(async () => {
    await Promise.all(connections.map((sql) => sql.end({ timeout: 0 })));
    for (const role of Object.values(running)) await role.stop();
    folder.remove();
  });

  async function start(role) {
    running[role] = spawnPerseat([role], env, BUILT);
    await running[role].ready();
  }
  await start("web");
  await start("worker");

  const cluster = openCluster(clusterFolder(folder.path));
  const postmaster = () =>
    readFileSync(path.join(cluster.data, "postmaster.pid"), "utf8").split("\n");
  function connect() {
    connections.push(postgres(cluster.url(Number(postmaster()[3])), { max: 1 }));
    return connections.at(-1);
  }

  async function killPostgres() {
    const children = await connect()`select pid from pg_stat_activity`;
    process.kill(Number(postmaster()[0]), "SIGKILL");
    for (const { pid } of children) killIfAlive(pid);
  }

  return {
    perseat: new Perseat({ url, apiKey: API_KEY, retries: 0 }),
    connect,
    kill: (role) => (role === "postgres" ? killPostgres() : running[role].stop("SIGKILL")),
    /** The web process and the worker start Postgres again by themselves. */
    restart: async (role) => role === "postgres" || start(role),
    check: () => runPerseat(["check", "--providers"], env, BUILT),
  };
}

/** Postgres's other processes may have left by themselves on seeing the first one die. */
function killIfAlive(pid) {
  try {
    process.kill(pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}
