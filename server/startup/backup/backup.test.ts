import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { accounts } from "../../../db/schema/accounts";
import { temporaryFolder } from "../../../test/support/perseat-process";
import { db, sqlClient } from "../../platform/database";
import { enqueue } from "../../platform/jobs";
import { startEmbeddedPostgres } from "../postgres/embedded-postgres";
import { withDatabase, withInstallation } from "../installation";
import { backUp } from "./back-up";
import { restore } from "./restore";

const folder = temporaryFolder();
const inFolder = (name: string) => path.join(folder.path, name);
const selectDataDir = (name: string) => vi.stubEnv("PERSEAT_DATA_DIR", inFolder(name));
const file = inFolder("backup.gz");
const AWKWARD = "Zoë 日本 \\N\t\\.\r\n\u2028";

async function everything() {
  const sql = sqlClient();
  const tables = await sql`
    select schemaname || '.' || tablename as name from pg_tables
    where schemaname in ('public', 'drizzle') or tablename like '\_private%'`;
  const contents: Record<string, unknown> = {};
  for (const { name } of [...tables, { name: "pg_sequences" }])
    contents[name] = (await sql`select t::text as row from ${sql(name)} t order by 1`).map(
      ({ row }) => row,
    );
  return contents;
}

let original: Record<string, unknown>;

beforeAll(async () => {
  selectDataDir("original");
  original = await withInstallation(async () => {
    const rows = Array.from({ length: 2000 }, (_, n) => ({
      id: `acct_${n}`,
      name: AWKWARD,
      createdAt: new Date(n),
    }));
    await db().insert(accounts).values(rows);
    await enqueue(db(), [{ name: "send-email", payload: { emailId: AWKWARD } }]);
    return everything();
  });
  await backUp(file);
});
afterAll(folder.remove);

test("a restore brings back every row, queued job and sequence", async () => {
  selectDataDir("elsewhere");
  await restore(file, {});
  expect(original["public.accounts"]).toHaveLength(2000);
  expect(await withInstallation(everything)).toEqual(original);
});

test("an existing database is replaced only on request, when idle, and is kept", async () => {
  selectDataDir("original");
  await expect(restore(file, {})).rejects.toThrow("Add --replace");
  const server = await startEmbeddedPostgres(inFolder("original"));
  await expect(restore(file, { replace: true }).finally(server.release)).rejects.toThrow(
    "Stop it first",
  );

  const { setAside } = await restore(file, { replace: true });
  expect(readdirSync(setAside!)).toContain("data");
});

test("a backup that was cut short changes nothing", async () => {
  selectDataDir("original");
  const before = readdirSync(inFolder("original"));
  const whole = readFileSync(file);
  writeFileSync(inFolder("cut.gz"), whole.subarray(0, whole.length * 0.7));

  await expect(restore(inFolder("cut.gz"), { replace: true })).rejects.toThrow(
    "not a whole Perseat backup",
  );
  expect(readdirSync(inFolder("original"))).toEqual(before);
  expect(await withDatabase(everything)).toEqual(original);
});

test("a backup from a newer version is refused", async () => {
  selectDataDir("newer");
  const text = gunzipSync(readFileSync(file))
    .toString()
    .replace(/"migrations":\d+/, '"migrations":9999');
  writeFileSync(inFolder("newer.gz"), gzipSync(text));
  await expect(restore(inFolder("newer.gz"), {})).rejects.toThrow("newer version of Perseat");
});

test("a backup never overwrites a file, and needs a database", async () => {
  selectDataDir("original");
  await expect(backUp(file)).rejects.toThrow("already exists");
  await expect(backUp(inFolder("missing/backup.gz"))).rejects.toThrow("no such file or directory");
  selectDataDir("mistyped");
  await expect(backUp(inFolder("other.gz"))).rejects.toThrow("There is no database in");
});
