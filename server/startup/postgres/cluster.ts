import { type SpawnOptions, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { newSecret } from "../../platform/ids";
import { SetupError } from "../../platform/setup-error";
import { ensureDataFolder } from "../data-folder";
import { binariesFor, type Owner } from "./binaries";

const NOBODY = { uid: 65534, gid: 65534 };
const ROLE = "perseat";

/** The files of one embedded Postgres, and how to run its programs on them. */
export type Cluster = {
  data: string;
  logFile: string;
  portFile: string;
  /** Differs between a cluster and a copy of it, which has the same password and lock file. */
  identity: string;
  url: (port: number) => string;
  command: (program: string, args: string[]) => [string, string[], SpawnOptions];
};

export function clusterFolder(dataDir: string): string {
  return path.join(dataDir, "postgres");
}

/** Creates the cluster if there is none. */
export function openCluster(folder: string): Cluster {
  if (!fs.existsSync(folder)) createCluster(folder);
  const data = path.join(folder, "data");
  const password = fs.readFileSync(path.join(folder, "password"), "utf8");
  const { dev, ino } = fs.statSync(data);
  return {
    data,
    logFile: path.join(folder, "server.log"),
    portFile: path.join(folder, "port"),
    identity: `perseat-${dev}-${ino}`,
    url: (port) => `postgres://${ROLE}:${password}@127.0.0.1:${port}/postgres`,
    command: (program, args) => commandOn(data, program, args),
  };
}

/** Postgres refuses to run as root, so root runs it as the files' owner, or else as `nobody`. */
function ownerOf(data: string): Owner {
  if (process.getuid?.() !== 0) return {};
  const { uid, gid } = fs.statSync(data);
  if (uid !== 0) return { uid, gid };
  spawnSync("chown", ["-R", `${NOBODY.uid}:${NOBODY.gid}`, data]);
  return NOBODY;
}

function commandOn(data: string, program: string, args: string[]): ReturnType<Cluster["command"]> {
  const owner = ownerOf(data);
  // The child enters the folder while it is still root. By this name it can go on using it,
  // although it may not pass through the folders above.
  const borrowed = owner.uid !== undefined && process.platform === "linux";
  const env = { PATH: process.env.PATH, LC_ALL: "C", PGDATA: borrowed ? "/proc/self/cwd" : data };
  return [
    path.join(binariesFor(owner), program),
    args,
    { ...owner, cwd: data, env: env as unknown as NodeJS.ProcessEnv },
  ];
}

/** Built under another name, so that an interrupted start leaves no half-made cluster. */
function createCluster(folder: string): void {
  ensureDataFolder(path.dirname(folder));
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    const data = path.join(draft, "data");
    const password = newSecret();
    fs.mkdirSync(data, { mode: 0o700 });
    fs.writeFileSync(path.join(draft, "password"), password, { mode: 0o600, flush: true });
    // Without these flags, an unset LANG silently gives a database that is not UTF-8.
    const text = [
      "-E",
      "UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ];
    run(data, "initdb", ["-U", ROLE, "--auth=reject", ...text]);
    fs.writeFileSync(path.join(data, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
    run(data, "postgres", ["--single", "postgres"], `alter role ${ROLE} password '${password}'\n`);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    const madeByAnotherProcess = fs.existsSync(folder);
    if (!madeByAnotherProcess) throw error;
  }
}

function run(data: string, program: string, args: string[], input = ""): void {
  const [file, , options] = commandOn(data, program, args);
  const { status, error, stderr } = spawnSync(file, args, { ...options, input, encoding: "utf8" });
  if (status !== 0)
    throw new SetupError(
      `Embedded Postgres could not be set up: ${error?.message ?? stderr.trim()}`,
    );
}
