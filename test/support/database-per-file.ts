import { afterAll, inject } from "vitest";
import { closeDatabase } from "../../server/platform/database";
import { createDatabase } from "./databases";

const database = await createDatabase(inject("databaseServerUrl"), inject("databaseTemplate"));
process.env.DATABASE_URL = database.url;

afterAll(async () => {
  await closeDatabase();
  await database.drop();
});
