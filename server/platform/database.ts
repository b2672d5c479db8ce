import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { processWide } from "./process-wide";
import { settings } from "./settings";
import { SetupError } from "./setup-error";

export type Database = PostgresJsDatabase;
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
/** For a query that may run inside a transaction or alone. */
export type Queryable = Database | Transaction;

const POOL_SIZE = 12;

const pool = processWide("pool", (): { client?: postgres.Sql } => ({}));
let bound: { client: postgres.Sql; database: Database } | undefined;

export function databaseUrl(): string {
  const url = settings().databaseUrl;
  if (!url) throw new SetupError("DATABASE_URL is not set.");
  return url;
}

export function sqlClient(): postgres.Sql {
  return (pool.client ??= postgres(databaseUrl(), {
    max: POOL_SIZE,
    idle_timeout: 20,
    connection: { TimeZone: "UTC" },
    onnotice: () => {},
  }));
}

export function db(): Database {
  const client = sqlClient();
  if (bound?.client !== client)
    bound = { client, database: drizzle(client, { casing: "snake_case" }) };
  return bound.database;
}

export async function closeDatabase(): Promise<void> {
  const { client } = pool;
  pool.client = undefined;
  await client?.end({ timeout: 5 });
}
