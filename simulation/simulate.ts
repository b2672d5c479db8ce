import { checkBooks, describeFault } from "../server/check/check-books";
import { reconcile } from "../server/check/reconcile";
import { sqlClient } from "../server/platform/database";
import { live } from "./life";
import { Tally } from "./tally";

/** The accounts have the seeds `seed`, `seed + 1` and so on. */
export type Plan = { seed: number; accounts: number; years: number };
export type Report = { counts: Record<string, number>; failure: string | null };

/** Long enough for any run: the providers' records carry real time. */
const RECONCILED_DAYS = 7;

function replay(seed: number, years: number): string {
  return `Replay it with: npm run simulate -- --seed ${seed} --accounts 1 --years ${years}`;
}

/** Needs an empty database to itself. It stops at the first account that fails. */
export async function simulate(
  { seed: first, accounts, years }: Plan,
  onProgress: (accountsDone: number) => void = () => {},
): Promise<Report> {
  const tally = new Tally();
  const { counts } = tally;
  const seeds = new Map<string | null, number>();
  for (let seed = first; seed < first + accounts; seed++) {
    const diary: string[] = [];
    try {
      await live(seed, years, tally, diary);
    } catch (error) {
      const { message, cause } = error as Error;
      const why = `Seed ${seed} failed: ${cause instanceof Error ? cause.message : message}`;
      return { counts, failure: [...diary, "", why, replay(seed, years)].join("\n") };
    }
    onProgress(seed - first + 1);
  }

  const rows = await sqlClient()<{ id: string; seed: number }[]>`
    select id, split_part(name, ' ', 2)::int as seed from accounts`;
  for (const { id, seed } of rows) seeds.set(id, seed);
  const faults = [...(await checkBooks()), ...(await reconcile(RECONCILED_DAYS))].map((fault) => {
    const seed = seeds.get(fault.accountId);
    return describeFault(fault) + (seed === undefined ? "" : `\n${replay(seed, years)}`);
  });
  return { counts, failure: faults.join("\n") || null };
}
