import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "../../../test/support/databases";
import { temporaryFolder } from "../../../test/support/perseat-process";
import { startEmbeddedPostgres } from "./embedded-postgres";

const folder = temporaryFolder();
const dataDir = path.join(folder.path, "my data");
const lockFile = path.join(dataDir, "postgres/data/postmaster.pid");
const serverPid = () => Number.parseInt(readFileSync(lockFile, "utf8"));
const notes = (url: string) =>
  withConnection(url, async (sql) => (await sql`select note from notes`).map((row) => row.note));

async function start(directory = dataDir) {
  const server = await startEmbeddedPostgres(directory);
  onTestFinished(server.release);
  return server;
}

beforeAll(async () => {
  const { url, release } = await startEmbeddedPostgres(dataDir);
  await withConnection(url, (sql) => sql`create table notes as select '日本' as note`);
  await release();
});
afterAll(folder.remove);

test("it keeps its data as UTF-8, on loopback, behind a password", async () => {
  const { url } = await start();
  const [row] = await withConnection(
    url,
    (sql) => sql`select length(note), current_setting('listen_addresses') as address from notes`,
  );
  expect(row).toEqual({ length: 2, address: "127.0.0.1" });
  await expect(notes(url.replace(/:[^:]+@/, ":wrong@"))).rejects.toThrow(
    "password authentication failed",
  );
});

test("users that start together share one server, and the last to leave stops it", async () => {
  const [first, second] = await Promise.all([start(), start()]);
  expect(second.url).toBe(first.url);
  await first.release();
  expect(await notes(second.url)).toEqual(["日本"]);
  await second.release();
  expect(existsSync(lockFile)).toBe(false);
});

test("a killed server comes back at the same address with its data", async () => {
  const { url } = await start();
  const killed = serverPid();
  process.kill(killed, "SIGKILL");
  await vi.waitFor(async () => {
    expect(serverPid()).not.toBe(killed);
    expect(await notes(url)).toEqual(["日本"]);
  }, 60_000);
});

test.runIf(process.platform === "linux")(
  "a lock that names another program is cleared",
  async () => {
    writeFileSync(lockFile, `${process.ppid}\n`);
    expect(await notes((await start()).url)).toEqual(["日本"]);
  },
);

test("a copy of a running data folder gets a server of its own", async () => {
  const original = await start();
  const copyDir = path.join(folder.path, "copy");
  cpSync(dataDir, copyDir, { recursive: true });
  const copy = await start(copyDir);
  await withConnection(copy.url, (sql) => sql`delete from notes`);
  expect(await notes(original.url)).toEqual(["日本"]);
});
