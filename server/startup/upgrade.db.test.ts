import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { emails } from "../../db/schema/outbox";
import { readBooksThroughApi } from "../../test/support/books-through-api";
import { createDatabase } from "../../test/support/databases";
import { runJobs } from "../../test/support/jobs";
import { temporaryFolder } from "../../test/support/perseat-process";
import { readAccount } from "../billing/with-account";
import { checkBooks } from "../check/check-books";
import { reconcile } from "../check/reconcile";
import { renderInvoicePdf } from "../pdf/invoice-pdf";
import { closeDatabase, db } from "../platform/database";
import { migrateDatabase } from "../platform/migrate";
import { moveClock } from "../sandbox/clock";
import { openEmails } from "../sandbox/mailbox";
import { loadBackup } from "./backup/load-backup";
import { connectProviders } from "./connect-providers";
import { MIGRATIONS_FOLDER } from "./package-root";

const RELEASES = "test/fixtures/releases";

describe.each(fs.readdirSync(RELEASES))("a database made by release %s", (release) => {
  let database;

  beforeAll(async () => {
    const workDir = temporaryFolder();
    database = await createDatabase(inject("databaseServerUrl"));
    await loadBackup(`${RELEASES}/${release}/database.gz`, database.url, workDir.path);
    await migrateDatabase(database.url, MIGRATIONS_FOLDER);
    workDir.remove();
    vi.stubEnv("DATABASE_URL", database.url);
    vi.stubEnv("PERSEAT_API_KEY", "a-key-for-fixtures");
    connectProviders();
  });

  afterAll(async () => {
    await closeDatabase();
    await database.drop();
  });

  test("gives the answers that it gave then", async () => {
    const answers = JSON.parse(
      gunzipSync(fs.readFileSync(`${RELEASES}/${release}/answers.json.gz`)).toString(),
    );
    expect(await readBooksThroughApi()).toMatchObject(answers);
  });

  test("still draws its invoices and emails", async () => {
    for (const invoice of await db().select().from(invoices)) {
      expect((await renderInvoicePdf(invoice)).subarray(0, 5).toString()).toBe("%PDF-");
    }
    const opened = await openEmails(await db().select().from(emails));
    expect(opened.length).toBeGreaterThan(10);
    expect(opened.filter(({ text }) => /undefined|NaN/.test(text))).toEqual([]);
  });

  test("runs its queued jobs, and goes on billing with its books in order", async () => {
    expect(await runJobs({ delayedToo: true })).toEqual([]);
    const statuses = [];
    for (const { id, status } of await db().select().from(accounts).orderBy(accounts.seq)) {
      const { subscription } = await readAccount(id);
      if (subscription) await moveClock(id, subscription.periodEnd);
      if (status === "active") statuses.push((await readAccount(id)).account.status);
    }
    expect(statuses).toEqual(["active", "active"]);
    expect([...(await checkBooks()), ...(await reconcile(9999))]).toEqual([]);
  });
});
