import { closeDatabase, databaseUrl } from "../platform/database";
import { migrateDatabase } from "../platform/migrate";
import { settings } from "../platform/settings";
import { checkMode, checkServer, claimMode } from "./check-database";
import { checkSettings } from "./check-settings";
import { connectProviders } from "./connect-providers";
import { supplySandboxSecrets } from "./generated-secrets";
import { MIGRATIONS_FOLDER } from "./package-root";
import { startEmbeddedPostgres } from "./postgres/embedded-postgres";

/** Runs `work` with a database to talk to: the one in DATABASE_URL, or else the embedded one. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  const { databaseUrl: given, dataDir } = settings();
  const embedded = given ? null : await startEmbeddedPostgres(dataDir);
  if (embedded) process.env.DATABASE_URL = embedded.url;
  try {
    return await work();
  } finally {
    await closeDatabase();
    await embedded?.release();
    if (embedded) delete process.env.DATABASE_URL;
  }
}

/** Runs `work` with checked settings, a migrated database and the providers connected. */
export async function withInstallation<T>(work: () => Promise<T>): Promise<T> {
  checkSettings();
  supplySandboxSecrets();
  return withDatabase(async () => {
    await checkServer();
    await checkMode();
    await migrateDatabase(databaseUrl(), MIGRATIONS_FOLDER);
    await claimMode();
    connectProviders();
    return work();
  });
}
