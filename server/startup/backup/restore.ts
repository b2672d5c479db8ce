import fs from "node:fs";
import path from "node:path";
import { settings } from "../../platform/settings";
import { SetupError } from "../../platform/setup-error";
import { ensureDataFolder } from "../data-folder";
import { clusterFolder, openCluster } from "../postgres/cluster";
import { startEmbeddedPostgres } from "../postgres/embedded-postgres";
import { runningPort } from "../postgres/postmaster";
import { refuseExternalDatabase, rowsIn } from "./format";
import { loadBackup } from "./load-backup";

export type Restored = { rows: number; takenAt: string; setAside: string | null };

/** Loads into a new cluster and swaps folders last, so it also replaces one that no longer starts. */
export async function restore(file: string, { replace }: { replace?: boolean }): Promise<Restored> {
  refuseExternalDatabase("pg_restore");
  const { dataDir } = settings();
  const target = clusterFolder(dataDir);
  if (!fs.existsSync(file)) throw new SetupError(`${file} does not exist.`);
  if (fs.existsSync(target) && !replace)
    throw new SetupError(`${dataDir} already has a database. Add --replace to set it aside.`);
  await refuseIfInUse(dataDir);

  ensureDataFolder(dataDir);
  const workDir = fs.mkdtempSync(path.join(dataDir, "restoring-"));
  try {
    const server = await startEmbeddedPostgres(workDir);
    const header = await loadBackup(file, server.url, workDir).finally(server.release);
    await refuseIfInUse(dataDir);
    const setAside = fs.existsSync(target) ? `${target}-replaced-${Date.now()}` : null;
    if (setAside) fs.renameSync(target, setAside);
    fs.renameSync(clusterFolder(workDir), target);
    return { rows: rowsIn(header), takenAt: header.takenAt, setAside };
  } finally {
    fs.rmSync(workDir, { recursive: true, force: true });
  }
}

async function refuseIfInUse(dataDir: string): Promise<void> {
  const folder = clusterFolder(dataDir);
  const isRunning = async (): Promise<boolean> =>
    fs.existsSync(path.join(folder, "data/postmaster.pid")) &&
    (await runningPort(openCluster(folder))) !== null;
  if (!(await isRunning())) return;
  // Joining and leaving stops a server that a killed process left behind.
  await (await startEmbeddedPostgres(dataDir)).release();
  if (await isRunning()) throw new SetupError(`Perseat is running on ${dataDir}. Stop it first.`);
}
