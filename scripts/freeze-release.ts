import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { version } from "../package.json";
import { openApiDocument } from "../server/api/openapi";
import { seedDemoAccounts } from "../server/sandbox/demo/seed";
import { backUp } from "../server/startup/backup/back-up";
import { withInstallation } from "../server/startup/installation";
import { readBooksThroughApi } from "../test/support/books-through-api";

// Saves what later releases are tested against: this one's API, a database that it made, and what
// it answered about that database.

const folder = path.join("test/fixtures/releases", version);
const dataDir = fs.mkdtempSync(path.join(tmpdir(), "perseat-release-"));
Object.assign(process.env, { PERSEAT_DATA_DIR: dataDir, PERSEAT_API_KEY: "a-key-for-fixtures" });
fs.mkdirSync(folder, { recursive: true });

const answers = await withInstallation(async () => {
  await seedDemoAccounts();
  return readBooksThroughApi();
});
await backUp(path.join(folder, "database.gz"));
fs.writeFileSync(path.join(folder, "answers.json.gz"), gzipSync(JSON.stringify(answers)));
fs.writeFileSync(path.join(folder, "openapi.json"), JSON.stringify(openApiDocument()));
fs.rmSync(dataDir, { recursive: true });
