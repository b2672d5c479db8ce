import os from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { ensureBuilt } from "../scripts/checkout.js";
import { withLab } from "./lab";
import { type Figures, progress } from "./measure";
import { checkoutDuringRun } from "./measures/checkout";
import { collectVsProviderLimit } from "./measures/collect";
import { entitlementsVsBareRoute } from "./measures/entitlements";
import { issueAtTenTimes, issueOnce, issueVsSqlFloor } from "./measures/issue";
import { pageAtTenTimes } from "./measures/pages";
import { workerPeakMb } from "./measures/worker-memory";
import { bundlePrograms } from "./processes";

const MEASURES = {
  issueVsSqlFloor: { run: issueVsSqlFloor, bound: "at least", target: 0.4 },
  issueAtTenTimes: { run: issueAtTenTimes, bound: "at least", target: 0.85 },
  collectVsProviderLimit: { run: collectVsProviderLimit, bound: "at least", target: 0.9 },
  entitlementsVsBareRoute: { run: entitlementsVsBareRoute, bound: "at least", target: 0.7 },
  pageAtTenTimes: { run: pageAtTenTimes, bound: "at most", target: 1.3 },
  checkoutDuringRun: { run: checkoutDuringRun, bound: "at most", target: 3 },
  workerPeakMb: { run: workerPeakMb, bound: "at most", target: 300 },
} as const;

type Key = keyof typeof MEASURES;
type Options = { json?: boolean; only?: Key[]; accounts: number; issue?: number };

const KEYS = Object.keys(MEASURES) as Key[];

function accountCount(text: string): number {
  if (!/^[1-9]\d{2,7}$/.test(text))
    throw new InvalidArgumentError("Give a whole number from 100 to 99999999.");
  return Number(text);
}

const options = new Command("npm run bench --")
  .description("Measure Perseat against baselines, on a temporary embedded Postgres")
  .option("--json", "end with the results as one line of JSON")
  .addOption(new Option("--only <keys...>", "take only these measures").choices(KEYS))
  .option(
    "--accounts <count>",
    "the smaller size; the larger is ten times it",
    accountCount,
    10_000,
  )
  .addOption(
    new Option("--issue <count>", "only issue renewals, once, for this many due accounts")
      .argParser(accountCount)
      .conflicts(["only", "accounts"]),
  )
  .parse()
  .opts<Options>();

ensureBuilt();
await bundlePrograms();

const results: Record<string, number> = {};
const figures: Record<string, Figures> = {};
const began = performance.now();

function report(name: string, measured: Figures): void {
  const rounded = Object.entries(measured).map(
    ([what, n]) => [what, Number(n.toFixed(1))] as const,
  );
  figures[name] = Object.fromEntries(rounded);
  for (const [what, n] of rounded)
    console.log(`${"".padEnd(10)}${what.padEnd(40)}${n.toLocaleString("en-US").padStart(12)}`);
}

await withLab(options.accounts, async (lab) => {
  if (options.issue) report("issue", await issueOnce(lab, options.issue));
  for (const key of options.issue ? [] : (options.only ?? KEYS)) {
    progress(`Measuring ${key}`);
    const outcome = await MEASURES[key].run(lab);
    results[key] = Number(outcome.value.toFixed(3));
    report(key, outcome.figures);
  }
  await lab.checkBooks();
});

console.log();
for (const [key, value] of Object.entries(results)) {
  const { bound, target } = MEASURES[key as Key];
  const met = bound === "at least" ? value >= target : value <= target;
  const goal = `${bound} ${target}`.padEnd(16);
  console.log(
    `${key.padEnd(26)}${value.toFixed(2).padStart(8)}   ${goal}${met ? "met" : "MISSED"}`,
  );
}
const seconds = Math.round((performance.now() - began) / 1000);
const hardware = `${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.versions.node}`;
console.log(`\nThe books are in order. ${seconds} s on ${hardware}.`);
if (options.json) console.log(JSON.stringify({ ...results, figures }));
