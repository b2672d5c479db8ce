import "../test/support/clean-environment";
import { Command, InvalidArgumentError } from "commander";
import { closeDatabase } from "../server/platform/database";
import { newSecret } from "../server/platform/ids";
import { openScratchServer } from "../test/support/scratch-server";
import { createDatabase } from "../test/support/databases";
import { type Plan, simulate } from "./simulate";

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

const plan = new Command("npm run simulate --")
  .description("Live accounts through years of random operations and mishaps, against a model")
  .option("--seed <number>", "the first account's seed", wholeNumber, 1)
  .option("--accounts <count>", "how many accounts, with one seed after another", wholeNumber, 20)
  .option("--years <count>", "how long each of them lives", wholeNumber, 3)
  .parse()
  .opts<Plan>();

const server = await openScratchServer();
const database = await createDatabase(server.url, server.template);
// Ctrl-C ends the run after the account in hand, with its report.
let interrupted = false;
process.on("SIGINT", () => (interrupted = true));
Object.assign(process.env, { DATABASE_URL: database.url, PERSEAT_SECRET: newSecret() });

try {
  const { counts, failure } = await simulate(plan, (done) => {
    if (done % 10 === 0) console.error(`${done} of ${plan.accounts} accounts`);
    return !interrupted;
  });
  for (const what of Object.keys(counts).sort())
    console.log(
      `${Math.floor(counts[what] ?? 0)
        .toLocaleString("en-US")
        .padStart(9)}  ${what}`,
    );
  console.log(`\n${failure ?? "Perseat, the model and the providers agree."}`);
  if (failure) process.exitCode = 1;
} finally {
  await closeDatabase();
  await database.drop();
  await server.release();
}
