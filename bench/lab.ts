import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import postgres from "postgres";
import { runCheck } from "../server/check/daily-check";
import { closeDatabase, sqlClient } from "../server/platform/database";
import { newSecret } from "../server/platform/ids";
import { migrateDatabase } from "../server/platform/migrate";
import { foldRevenue } from "../server/reports/revenue-totals";
import { MIGRATIONS_FOLDER } from "../server/startup/package-root";
import { startEmbeddedPostgres } from "../server/startup/postgres/embedded-postgres";
import { progress } from "./measure";
import { runPerseat, stopAll } from "./processes";
import { seedDueAccounts } from "./seed/due-accounts";

/** A database's name. The lab's own queries go to the one that it last made or was told to use. */
export type DatabaseName = string;

/** One Postgres with the settings of `npm start`, and a database on it for each experiment. */
export class Lab {
  private made = 0;
  private readonly toCheck = new Set<DatabaseName>();
  private readonly kept = new Map<string, Promise<unknown>>();

  constructor(
    private readonly serverUrl: string,
    /** The smaller of the two sizes that are compared. */
    readonly accounts: number,
  ) {}

  url(database: DatabaseName): string {
    return new URL(database, this.serverUrl).href;
  }

  async use(database: DatabaseName): Promise<void> {
    await closeDatabase();
    process.env.DATABASE_URL = this.url(database);
  }

  /** What several measures need is made by the first. */
  once<T>(name: string, make: () => Promise<T>): Promise<T> {
    if (!this.kept.has(name)) this.kept.set(name, make());
    return this.kept.get(name) as Promise<T>;
  }

  private async copyOf(template: DatabaseName): Promise<DatabaseName> {
    const name = `bench_${++this.made}`;
    await closeDatabase();
    const admin = postgres(this.serverUrl, { max: 1 });
    await admin`create database ${admin(name)} template ${admin(template)} strategy file_copy`;
    await admin.end();
    this.toCheck.add(name);
    await this.use(name);
    return name;
  }

  async empty(): Promise<DatabaseName> {
    const name = await this.copyOf("template0");
    await migrateDatabase(this.url(name), MIGRATIONS_FOLDER);
    // Otherwise a worker would begin with its daily check of the books.
    await runCheck();
    return name;
  }

  async seeded(accounts: number): Promise<DatabaseName> {
    progress(`Seeding ${accounts} due accounts`);
    const name = await this.empty();
    await seedDueAccounts(accounts);
    await this.settle();
    return name;
  }

  /** Every call gets the same accounts in a database of its own. */
  async withDueAccounts(accounts: number): Promise<DatabaseName> {
    const template = await this.once(`${accounts} due`, () => this.seeded(accounts));
    this.toCheck.delete(template);
    return this.copyOf(template);
  }

  /** Does what the worker and Postgres would have done by themselves, given time. */
  async settle(): Promise<void> {
    await foldRevenue();
    await sqlClient()`vacuum analyze`;
    await sqlClient()`checkpoint`;
  }

  async checkBooks(): Promise<void> {
    progress(`Running perseat check on ${this.toCheck.size} databases`);
    const waiting = [...this.toCheck];
    const checkInTurn = async (): Promise<void> => {
      for (let name; (name = waiting.shift());) await runPerseat("check", this.url(name));
    };
    await Promise.all([checkInTurn(), checkInTurn()]);
  }
}

export async function withLab(accounts: number, work: (lab: Lab) => Promise<void>): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "perseat-bench-"));
  isolateSettings(folder);
  const server = await startEmbeddedPostgres(folder);
  const cleanUp = async (): Promise<void> => {
    await stopAll();
    await closeDatabase();
    await server.release();
    fs.rmSync(folder, { recursive: true, force: true });
  };
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void cleanUp().finally(() => process.exit(1)));
  try {
    await work(new Lab(server.url, accounts));
  } finally {
    await cleanUp();
  }
}

/** No key, catalog or `.env` of a real installation may reach this process or its children. */
function isolateSettings(folder: string): void {
  for (const name of Object.keys(process.env))
    if (/^(PERSEAT|STRIPE|PAYPAL|OIDC|SMTP|MAIL|DATABASE)_|^(HOST|PORT)$/.test(name))
      delete process.env[name];
  Object.assign(process.env, {
    PERSEAT_SECRET: newSecret(),
    PERSEAT_API_KEY: newSecret(),
    PERSEAT_DEMO: "off",
  });
  process.chdir(folder);
}
