import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import postgres from "postgres";
import { SetupError } from "../../platform/setup-error";
import { freePort } from "../free-port";
import type { Cluster } from "./cluster";

/** A server that was killed holds its lock file and memory for a moment, so early tries may fail. */
const LAUNCH_ATTEMPTS = 20;
const LOG_LIMIT_BYTES = 10_000_000;

const SERVER_SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  timezone: "UTC",
  shared_buffers: "64MB",
  jit: "off",
  // Each of these would keep processes alive that one small server has no use for.
  io_method: "sync",
  max_logical_replication_workers: 0,
  max_parallel_workers_per_gather: 0,
  log_checkpoints: "off",
};

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function lockFile(cluster: Cluster): string {
  return path.join(cluster.data, "postmaster.pid");
}

function readLock(cluster: Cluster): { pid: number; port: number; ready: boolean } | null {
  const [pid, , , port, , , , status] = readIfPresent(lockFile(cluster)).split("\n");
  return pid ? { pid: Number(pid), port: Number(port), ready: status?.trim() === "ready" } : null;
}

/** The cluster name of whatever answers on the port with this cluster's password. */
async function identityAt(cluster: Cluster, port: number): Promise<string | null> {
  const sql = postgres(cluster.url(port), { max: 1, connect_timeout: 5, fetch_types: false });
  try {
    const [row] = await sql<{ cluster_name: string }[]>`show cluster_name`;
    return row?.cluster_name ?? null;
  } catch {
    return null;
  } finally {
    await sql.end({ timeout: 1 });
  }
}

/** The port of the server that runs on this cluster, whoever started it. */
export async function runningPort(cluster: Cluster): Promise<number | null> {
  const lock = readLock(cluster);
  return lock?.ready && (await identityAt(cluster, lock.port)) === cluster.identity
    ? lock.port
    : null;
}

/** Adopts the running server or starts one, and returns its port. */
export async function ensureRunning(cluster: Cluster): Promise<number> {
  let child: ChildProcess | undefined;
  for (let attempts = 0; ; await sleep(25)) {
    const port = await runningPort(cluster);
    if (port) {
      fs.writeFileSync(cluster.portFile, String(port));
      child?.unref();
      return port;
    }
    // Recovery after a crash takes as long as it takes.
    if (child && child.exitCode === null && child.signalCode === null) continue;
    if (++attempts > LAUNCH_ATTEMPTS) throw launchFailure(cluster);
    if (child) await sleep(500);
    await clearFalseLock(cluster);
    child = await launch(cluster);
  }
}

/**
 * Postgres clears a lock whose process is gone. It cannot tell when that process is dead but not
 * yet reaped, is another program with the same id, or serves the folder this one was copied from.
 */
async function clearFalseLock(cluster: Cluster): Promise<void> {
  const lock = readLock(cluster);
  if (!lock) return;
  const [, program, state] = /\((.*)\) (\w)/.exec(readIfPresent(`/proc/${lock.pid}/stat`)) ?? [];
  const notAServer = program !== undefined && (program !== "postgres" || state === "Z");
  const servesAnother = async (): Promise<boolean> =>
    lock.ready && ![null, cluster.identity].includes(await identityAt(cluster, lock.port));
  if ((notAServer || (await servesAnother())) && readLock(cluster)?.pid === lock.pid)
    fs.rmSync(lockFile(cluster), { force: true });
}

async function launch(cluster: Cluster): Promise<ChildProcess> {
  // The same port as before, so that processes which are connected find the server again.
  const port = await freePort(Number(readIfPresent(cluster.portFile)));
  const flags = Object.entries({ ...SERVER_SETTINGS, port, cluster_name: cluster.identity });
  const [file, args, options] = cluster.command(
    "postgres",
    flags.map(([name, value]) => `--${name}=${value}`),
  );
  const logSize = fs.statSync(cluster.logFile, { throwIfNoEntry: false })?.size ?? 0;
  const output = fs.openSync(cluster.logFile, logSize > LOG_LIMIT_BYTES ? "w" : "a", 0o600);
  // Detached, so that Ctrl-C reaches it only after requests and jobs have finished.
  const child = spawn(file, args, {
    ...options,
    detached: true,
    stdio: ["ignore", output, output],
  });
  fs.closeSync(output);
  await once(child, "spawn");
  return child;
}

function launchFailure(cluster: Cluster): SetupError {
  const lines = readIfPresent(cluster.logFile).trim().split("\n");
  const cause = lines.findLast((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1);
  return new SetupError(`Embedded Postgres did not start (see ${cluster.logFile}): ${cause}`);
}

export async function stopServer(cluster: Cluster): Promise<void> {
  const [file, args, options] = cluster.command("pg_ctl", ["stop", "--mode=fast"]);
  await once(spawn(file, args, { ...options, stdio: "ignore" }), "exit");
}
