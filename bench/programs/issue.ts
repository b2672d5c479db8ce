// A worker's billing routine without its jobs. It issues until nothing is due, and prints what that took.
import { BATCHES_AT_ONCE } from "../../server/worker/run-worker";
import { runDueAccounts } from "../../server/billing/run-due-accounts";
import { closeDatabase } from "../../server/platform/database";
import { cpuSeconds, milliseconds } from "../measure";
import { peakMegabytes } from "../peak-memory";

async function issueAll(): Promise<void> {
  while ((await runDueAccounts()) > 0);
}

const ms = await milliseconds(() => Promise.all(Array.from({ length: BATCHES_AT_ONCE }, issueAll)));
console.log(
  JSON.stringify({
    seconds: ms / 1000,
    cpuSeconds: cpuSeconds(),
    peakMb: peakMegabytes(process.pid),
  }),
);
await closeDatabase();
