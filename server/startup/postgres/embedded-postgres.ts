import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { holdConnection, type HeldConnection } from "../../platform/held-connection";
import { log } from "../../platform/log";
import { type Cluster, clusterFolder, openCluster } from "./cluster";
import { ensureRunning, stopServer } from "./postmaster";

export type EmbeddedPostgres = { url: string; release: () => Promise<void> };

/**
 * Any number of processes may share a data folder. Each holds a shared lock while it needs the
 * server, starts it again if it dies, and the last to leave stops it.
 */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const cluster = openCluster(clusterFolder(dataDir));
  const leaving = new AbortController();
  const releaseRequested = once(leaving.signal, "abort");

  async function supervise(membership: Membership): Promise<void> {
    await Promise.race([membership.connection.lost, releaseRequested]);
    await membership.connection.close();
    if (leaving.signal.aborted) return stopIfUnused(cluster, membership.url);
    log.warn("Embedded Postgres stopped. Starting it again.");
    const next = await join(cluster).catch((error: unknown) => {
      log.error({ err: error }, "Embedded Postgres could not be started again");
      return sleep(1000, membership);
    });
    return supervise(next);
  }

  const first = await join(cluster);
  const supervising = supervise(first);
  return {
    url: first.url,
    release: () => {
      leaving.abort();
      return supervising;
    },
  };
}

type Membership = { url: string; connection: HeldConnection };

async function join(cluster: Cluster, attemptsLeft = 5): Promise<Membership> {
  const url = cluster.url(await ensureRunning(cluster));
  const connection = holdConnection(url);
  try {
    await connection.sql`select pg_advisory_lock_shared(hashtextextended('perseat.embedded', 0))`;
    return { url, connection };
  } catch (error) {
    // The last user was stopping the server just then.
    await connection.close();
    if (attemptsLeft === 0) throw error;
    return join(cluster, attemptsLeft - 1);
  }
}

/** Holds the lock alone while the server stops, so that nobody joins in between. */
async function stopIfUnused(cluster: Cluster, url: string): Promise<void> {
  const last = holdConnection(url);
  try {
    await last.sql`set lock_timeout = '200ms'`;
    await last.sql`select pg_advisory_lock(hashtextextended('perseat.embedded', 0))`;
    await stopServer(cluster);
  } catch (error) {
    log.debug({ err: error }, "Embedded Postgres is still in use, or has already stopped");
  } finally {
    await last.close();
  }
}
