import { randomBytes } from "node:crypto";
import postgres from "postgres";

export type TestDatabase = { url: string; drop: () => Promise<void> };

export function urlOfDatabase(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return url.href;
}

export async function withConnection<T>(
  url: string,
  use: (sql: postgres.Sql) => Promise<T>,
): Promise<T> {
  const sql = postgres(url, { max: 1, max_lifetime: null, onnotice: () => {} });
  try {
    return await use(sql);
  } finally {
    await sql.end();
  }
}

/** Empty unless a template is named. */
export async function createDatabase(
  serverUrl: string,
  template = "template0",
): Promise<TestDatabase> {
  const name = `perseat_test_${randomBytes(8).toString("hex")}`;
  await withConnection(
    serverUrl,
    (sql) => sql`create database ${sql(name)} template ${sql(template)}`,
  );
  return {
    url: urlOfDatabase(serverUrl, name),
    drop: async () => {
      await withConnection(serverUrl, (sql) => sql`drop database ${sql(name)} with (force)`);
    },
  };
}
