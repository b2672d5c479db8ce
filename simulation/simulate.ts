import { checkBooks, describeFault } from "../server/check/check-books";
import { reconcile } from "../server/check/reconcile";
import { sqlClient } from "../server/platform/database";
import { live } from "./life";
import { prepareStatements } from "./prepare-statements";
import { Tally } from "./tally";

/** The accounts have the seeds `seed`, `seed + 1` and so on. */
export type Plan = { seed: number; accounts: number; years: number };
export type Report = { counts: Record<string, number>; failure: string | null };

/** Long enough for any run: the providers' records carry real time. */
const RECONCILED_DAYS = 7;

function replay(seed: number, years: number): string {
  return `Replay it with: npm run simulate -- --seed ${seed} --accounts 1 --years ${years}`;
}

/** Needs a database to itself. It stops at the first account that fails, or once `goOn` says no. */
export async function simulate(
  { seed: first, accounts, years }: Plan,
  goOn: (accountsDone: number) => boolean = () => true,
): Promise<Report> {
  prepareStatements(sqlClient());
  const tally = new Tally();
  const { counts } = tally;
  for (let seed = first; seed < first + accounts; seed++) {
    const diary: string[] = [];
    try {
      await live(seed, years, tally, diary);
    } catch (error) {
      const { message, cause } = error as Error;
      const why = `Seed ${seed} failed: ${cause instanceof Error ? cause.message : message}`;
      return { counts, failure: [...diary, "", why, replay(seed, years)].join("\n") };
    }
    tally.add("accounts");
    if (!goOn(seed - first + 1)) break;
  }

  const rows = await sqlClient()<{ id: string; seed: number }[]>`
    select id, split_part(name, ' ', 2)::int as seed from accounts`;
  const faults = [...(await checkBooks()), ...(await reconcile(RECONCILED_DAYS))].map((fault) => {
    const seed = rows.find(({ id }) => id === fault.accountId)?.seed;
    return describeFault(fault) + (seed === undefined ? "" : `\n${replay(seed, years)}`);
  });
  return { counts, failure: faults.join("\n") || null };
}
