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
  let released = false;
  let membership = await join(cluster);

  async function supervise(): Promise<void> {
    await membership.connection.lost;
    if (released) return;
    log.warn("Embedded Postgres stopped. Starting it again.");
    try {
      membership = await join(cluster);
    } catch (error) {
      log.error({ err: error }, "Embedded Postgres could not be started again");
      await sleep(1000);
    }
    return supervise();
  }
  const supervising = supervise();

  async function release(): Promise<void> {
    released = true;
    await membership.connection.close();
    await supervising;
    await leave(cluster, membership);
  }
  return { url: membership.url, release };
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
async function leave(cluster: Cluster, { url, connection }: Membership): Promise<void> {
  await connection.close();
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
