import assert from "node:assert/strict";
import { sqlClient } from "../../server/platform/database";
import type { DatabaseName, Lab } from "../lab";
import { type Figures, median, milliseconds, type Outcome, progress } from "../measure";
import { startProgram } from "../processes";
import { digestRenewals, renewInSql } from "../sql-floor";

const ROUNDS = 3;

type Run = {
  database: DatabaseName;
  perSecond: number;
  seconds: number;
  cpuSeconds: number;
  peakMb: number;
};

async function requireInvoices(expected: number): Promise<void> {
  const [row] = await sqlClient()<{ count: number }[]>`select count(*)::int from invoices`;
  assert.equal(row!.count, expected, "Every due account must get one invoice");
}

async function issue(lab: Lab, database: DatabaseName, accounts: number): Promise<Run> {
  const took = JSON.parse(await startProgram("issue", lab.url(database)).finished) as Run;
  await requireInvoices(accounts);
  // Left alone, Postgres would vacuum this database while the next one is timed.
  await lab.settle();
  return { ...took, database, perSecond: accounts / took.seconds };
}

/** One run over that many accounts, shared by the measures that need it. */
export function issued(lab: Lab, accounts: number, round = 0): Promise<Run> {
  return lab.once(`${accounts} issued ${round}`, async () =>
    issue(lab, await lab.withDueAccounts(accounts), accounts),
  );
}

async function floorRate(lab: Lab, accounts: number): Promise<number> {
  await lab.withDueAccounts(accounts);
  const ms = await milliseconds(renewInSql);
  await requireInvoices(accounts);
  await lab.settle();
  return accounts / (ms / 1000);
}

/** The result is that of the larger size. Much of a short run in a new process goes on V8's compiling. */
export async function issueVsSqlFloor(lab: Lab): Promise<Outcome> {
  const runs: Run[] = [];
  const floors: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    runs.push(await issued(lab, lab.accounts, round));
    floors.push(await floorRate(lab, lab.accounts));
  }
  const floorRows = await digestRenewals();
  await lab.use(runs.at(-1)!.database);
  assert.deepEqual(floorRows, await digestRenewals(), "The baseline must write the same rows");

  const many = lab.accounts * 10;
  const { perSecond } = await issued(lab, many);
  const floor = await floorRate(lab, many);
  return {
    value: perSecond / floor,
    figures: {
      [`invoices a second, ${many} due`]: perSecond,
      [`in plain SQL, ${many} due`]: floor,
      [`invoices a second, ${lab.accounts} due`]: median(runs.map((run) => run.perSecond)),
      [`in plain SQL, ${lab.accounts} due`]: median(floors),
    },
  };
}

export async function issueAtTenTimes(lab: Lab): Promise<Outcome> {
  const rates: number[] = [];
  for (let round = 0; round < ROUNDS; round++)
    rates.push((await issued(lab, lab.accounts, round)).perSecond);
  const large = await issued(lab, lab.accounts * 10);
  return {
    value: large.perSecond / median(rates),
    figures: {
      [`invoices a second, ${lab.accounts} due`]: median(rates),
      [`invoices a second, ${lab.accounts * 10} due`]: large.perSecond,
    },
  };
}

export async function issueOnce(lab: Lab, accounts: number): Promise<Figures> {
  const database = await lab.seeded(accounts);
  progress("Issuing");
  const { seconds, perSecond, cpuSeconds, peakMb } = await issue(lab, database, accounts);
  progress(`Issued in ${seconds.toFixed(1)} s, within ${peakMb.toFixed(0)} MB`);
  return {
    invoices: accounts,
    seconds,
    "invoices a second": perSecond,
    "CPU seconds in Node": cpuSeconds,
    "peak MB": peakMb,
  };
}
