import { drizzle } from "drizzle-orm/postgres-js";
import { migrate } from "drizzle-orm/postgres-js/migrator";
import { Logger, runMigrations } from "graphile-worker";
import postgres from "postgres";

/** Safe when several processes start together: they take turns under one lock. */
export async function migrateDatabase(url: string, migrationsFolder: string): Promise<void> {
  const client = postgres(url, { max: 1, max_lifetime: null, onnotice: () => {} });
  try {
    await client`select pg_advisory_lock(hashtextextended('perseat.migrate', 0))`;
    await runMigrations({ connectionString: url, logger: new Logger(() => () => {}) });
    await migrate(drizzle(client), { migrationsFolder });
  } finally {
    await client.end();
  }
}
