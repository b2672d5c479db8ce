import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type postgres from "postgres";
import { databaseUrl } from "../../platform/database";
import { holdConnection } from "../../platform/held-connection";
import { settings } from "../../platform/settings";
import { SetupError } from "../../platform/setup-error";
import { withDatabase } from "../installation";
import { clusterFolder } from "../postgres/cluster";
import { type Header, refuseExternalDatabase, rowsIn } from "./format";

/** Queued jobs belong to the moment too, and so do a sandbox's simulated cards and charges. */
const SCHEMAS = ["public", "graphile_worker", "sandbox"];

/** Does not migrate, so that it can be run just before an upgrade. Returns the number of rows. */
export async function backUp(file: string): Promise<number> {
  refuseExternalDatabase("pg_dump");
  const { dataDir } = settings();
  if (!fs.existsSync(clusterFolder(dataDir)))
    throw new SetupError(`There is no database in ${dataDir}. Is PERSEAT_DATA_DIR right?`);
  if (fs.existsSync(file)) throw new SetupError(`${file} already exists. Choose another name.`);

  const draft = `${file}.partial`;
  try {
    const header = await withDatabase(() => writeSnapshot(draft));
    fs.renameSync(draft, file);
    return rowsIn(header);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Closing the connection ends the transaction: a rollback cannot be sent in the middle of a COPY. */
async function writeSnapshot(file: string): Promise<Header> {
  const { sql, close } = holdConnection(databaseUrl());
  try {
    await sql`begin isolation level repeatable read, read only`;
    const header = await describe(sql);
    const fd = fs.openSync(file, "w", 0o600);
    await pipeline(
      contents(sql, header),
      createGzip(),
      fs.createWriteStream(file, { fd, flush: true }),
    );
    return header;
  } finally {
    await close();
  }
}

async function describe(tx: postgres.Sql): Promise<Header> {
  const count = async (table: string): Promise<number> =>
    Number((await tx`select count(*) from ${tx(table)}`)[0]?.count);
  const names = await tx<{ name: string }[]>`
    select schemaname || '.' || tablename as name from pg_tables
    where schemaname = any(${SCHEMAS}) and tablename <> 'migrations' order by 1`;
  const tables = await Promise.all(
    names.map(async ({ name }) => ({ name, rows: await count(name) })),
  );
  const sequences = await tx<Header["sequences"]>`
    select format('%I.%I', schemaname, sequencename) as name, last_value::text as value
    from pg_sequences where schemaname = any(${SCHEMAS}) and last_value is not null`;
  return {
    format: "perseat-backup-1",
    takenAt: new Date().toISOString(),
    migrations: await count("drizzle.__drizzle_migrations"),
    tables,
    sequences,
  };
}

async function* contents(tx: postgres.Sql, header: Header): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const { name } of header.tables) yield* await tx`copy ${tx(name)} to stdout`.readable();
}
