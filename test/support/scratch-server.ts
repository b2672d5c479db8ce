import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { urlOfDatabase, withConnection } from "./databases";
import { temporaryFolder } from "./perseat-process";

type ScratchServer = { url: string; template: string; release: () => Promise<void> };

const MIGRATIONS = path.resolve("db/migrations");

/** The Postgres in TEST_DATABASE_URL or else a temporary one, with a migrated database to copy. */
export async function openScratchServer(): Promise<ScratchServer> {
  const given = process.env.TEST_DATABASE_URL;
  const { url, release } = given
    ? { url: given, release: async () => {} }
    : await temporaryServer();
  try {
    return { url, template: await migratedTemplate(url), release };
  } catch (error) {
    await release();
    throw error;
  }
}

async function temporaryServer() {
  const { startEmbeddedPostgres } = await import("../../server/startup/postgres/embedded-postgres");
  const folder = temporaryFolder();
  const { url, release } = await startEmbeddedPostgres(folder.path);
  await withConnection(url, async (sql) => {
    // The data is thrown away, so waiting for the disk buys nothing.
    await sql`alter system set fsync = off`;
    await sql`select pg_reload_conf()`;
  });
  return { url, release: () => release().finally(folder.remove) };
}

function hashOfMigrations(): string {
  const hash = createHash("sha256");
  for (const file of readdirSync(MIGRATIONS).filter((name) => name.endsWith(".sql")))
    hash.update(readFileSync(path.join(MIGRATIONS, file)));
  return hash.digest("hex").slice(0, 16);
}

/** Runs that share a server take turns, and a template gets its name only once it is complete. */
async function migratedTemplate(serverUrl: string): Promise<string> {
  const name = `perseat_template_${hashOfMigrations()}`;
  const draft = `${name}_draft`;
  await withConnection(serverUrl, async (sql) => {
    await sql`select pg_advisory_lock(hashtextextended(${name}, 0))`;
    const existing = await sql`select from pg_database where datname = ${name}`;
    if (existing.length > 0) return;
    const { migrateDatabase } = await import("../../server/platform/migrate");
    await sql`drop database if exists ${sql(draft)} with (force)`;
    await sql`create database ${sql(draft)}`;
    await migrateDatabase(urlOfDatabase(serverUrl, draft), MIGRATIONS);
    await sql`alter database ${sql(draft)} rename to ${sql(name)}`;
  });
  return name;
}
