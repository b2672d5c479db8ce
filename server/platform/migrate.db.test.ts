import { readdirSync } from "node:fs";
import { expect, inject, onTestFinished, test } from "vitest";
import { createDatabase, withConnection } from "../../test/support/databases";
import { migrateDatabase } from "./migrate";

test("processes that start together apply each migration once", async () => {
  const { url, drop } = await createDatabase(inject("databaseServerUrl"));
  onTestFinished(drop);

  await Promise.all([1, 2, 3].map(() => migrateDatabase(url, "db/migrations")));

  const applied = await withConnection(url, (sql) => sql`select from drizzle.__drizzle_migrations`);
  expect(applied).toHaveLength(
    readdirSync("db/migrations").filter((f) => f.endsWith(".sql")).length,
  );
});
