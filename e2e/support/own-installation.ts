import type { BrowserContext } from "@playwright/test";
import postgres from "postgres";
import { staffPaths } from "../../server/domain/paths";
import { freePort } from "../../server/startup/free-port";
import { createDatabase } from "../../test/support/databases";
import {
  BUILT,
  type Environment,
  runPerseat,
  spawnPerseat,
  temporaryFolder,
} from "../../test/support/perseat-process";
import { openScratchServer } from "../../test/support/scratch-server";
import { test as base } from "./test";

type Installation = { url: string; mailPort: number; sql: postgres.Sql; env: Environment };

type WorkerFixtures = {
  installation: Installation;
  staffSession: Awaited<ReturnType<BrowserContext["storageState"]>>;
};

type TestFixtures = {
  /** Runs a worker for as long as `work` takes. */
  withWorker: (work: () => Promise<void>) => Promise<void>;
};

/**
 * A sandbox apart from the shared one, with staff signed in, for flows that need a queue to hold
 * still: it has no worker, and nothing listens at its mail server's port.
 */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  installation: [
    async ({}, use) => {
      const server = await openScratchServer();
      const database = await createDatabase(server.url, server.template);
      const dataDir = temporaryFolder();
      const [port, mailPort] = [await freePort(), await freePort()];
      const url = `http://localhost:${port}`;
      const env = {
        PORT: String(port),
        PERSEAT_URL: url,
        PERSEAT_API_KEY: process.env.PERSEAT_API_KEY!,
        PERSEAT_DATA_DIR: dataDir.path,
        PERSEAT_DEMO: "off",
        DATABASE_URL: database.url,
        SMTP_URL: `smtp://127.0.0.1:${mailPort}`,
        MAIL_FROM: "billing@vendor.example",
      };
      const web = spawnPerseat(["web"], env, BUILT);
      const sql = postgres(database.url, { max: 1 });
      try {
        await web.ready();
        await use({ url, mailPort, sql, env });
      } finally {
        await Promise.all([web.stop(), sql.end()]);
        await database.drop();
        await server.release();
        dataDir.remove();
      }
    },
    { scope: "worker" },
  ],

  staffSession: [
    async ({ browser, installation: { url, env } }, use) => {
      const { stdout } = await runPerseat(["staff", "add", "staff@vendor.example"], env, BUILT);
      const page = await browser.newPage();
      await page.goto(/http\S+/.exec(stdout)![0]);
      await page.getByLabel("New password").fill("a password for staff");
      await page.getByRole("button", { name: "Set password" }).click();
      await page.waitForURL(url + staffPaths.accounts);
      const session = await page.context().storageState();
      await page.close();
      await use(session);
    },
    { scope: "worker" },
  ],

  baseURL: ({ installation }, use) => use(installation.url),
  storageState: ({ staffSession }, use) => use(staffSession),

  async withWorker({ installation: { env, sql } }, use) {
    // What earlier tests queued would otherwise run, and fail, in this one.
    await sql`select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`;
    await use(async (work) => {
      const worker = spawnPerseat(["worker"], env, BUILT);
      await worker.ready().then(work).finally(worker.stop);
    });
  },
});
