import fs from "node:fs";
import path from "node:path";
import { pipeline as connect } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import type postgres from "postgres";
import { holdConnection } from "../../platform/held-connection";
import { migrateDatabase } from "../../platform/migrate";
import { SetupError } from "../../platform/setup-error";
import { MIGRATIONS_FOLDER } from "../package-root";
import { type Header, headerSchema } from "./format";

type Lines = AsyncGenerator<string, void>;

/** Fills an empty database. The next start applies any migrations newer than the backup. */
export async function loadBackup(file: string, url: string, workDir: string): Promise<Header> {
  const lines = linesOf(file);
  const { sql, close } = holdConnection(url);
  try {
    const header = headerSchema.parse(JSON.parse((await lines.next()).value ?? ""));
    await migrateDatabase(url, firstMigrations(header.migrations, workDir));
    await fill(sql, header, lines);
    // Reading to the end is what makes gzip verify its checksum.
    if (!(await lines.next()).done) throw new Error("it has more rows than its header lists");
    return header;
  } catch (error) {
    if (error instanceof SetupError) throw error;
    const [cause] = (error as Error).message.split("\n");
    throw new SetupError(`${file} is not a whole Perseat backup (${cause}). Nothing was changed.`);
  } finally {
    await close();
  }
}

async function* linesOf(file: string): Lines {
  const text = connect(fs.createReadStream(file), createGunzip(), () => {}).setEncoding("utf8");
  let rest = "";
  for await (const chunk of text) {
    const lines = `${rest}${chunk}`.split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** A migrations folder that ends where the backup's did. */
function firstMigrations(count: number, workDir: string): string {
  const folder = path.join(workDir, "migrations");
  const journalFile = path.join(folder, "meta/_journal.json");
  fs.cpSync(MIGRATIONS_FOLDER, folder, { recursive: true });
  const journal = JSON.parse(fs.readFileSync(journalFile, "utf8")) as { entries: unknown[] };
  if (count > journal.entries.length)
    throw new SetupError("This backup comes from a newer version of Perseat. Upgrade first.");
  fs.writeFileSync(
    journalFile,
    JSON.stringify({ ...journal, entries: journal.entries.slice(0, count) }),
  );
  return folder;
}

async function fill(sql: postgres.Sql, header: Header, lines: Lines): Promise<void> {
  // Turns off triggers and foreign keys: the rows passed them once, and arrive in no useful order.
  await sql`set session_replication_role = replica`;
  for (const { name, rows } of header.tables) {
    await sql`delete from ${sql(name)}`;
    await pipeline(take(lines, rows), await sql`copy ${sql(name)} from stdin`.writable());
  }
  for (const { name, value } of header.sequences)
    await sql`select setval(${name}::text::regclass, ${value}::text::bigint)`;
  await sql`analyze`;
}

async function* take(lines: Lines, count: number): Lines {
  for (let taken = 0; taken < count; taken++) {
    const { done, value } = await lines.next();
    if (done) throw new Error("it ends too early");
    yield `${value}\n`;
  }
}
