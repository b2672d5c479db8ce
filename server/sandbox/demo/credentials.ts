import { setTimeout as sleep } from "node:timers/promises";
import { demoAddress } from "../../domain/demo-address";
import { notFound, Refusal } from "../../domain/refusal";
import { DEMO_PASSWORD, type DemoKey, hasDemos } from "./logins";
import { readProgress } from "./progress";

const PAUSE_MS = 250;
const PATIENCE_MS = 20_000;

/** On a first start the sign-in page is up before the demos are, so this waits for the one asked for. */
export async function demoCredentials(demo: DemoKey): Promise<{ email: string; password: string }> {
  if (!hasDemos()) throw notFound("demo");
  for (let waited = 0; waited < PATIENCE_MS; waited += PAUSE_MS) {
    if ((await readProgress())?.finished.includes(demo))
      return { email: demoAddress(demo), password: DEMO_PASSWORD };
    await sleep(PAUSE_MS);
  }
  throw new Refusal(
    "conflict",
    "This demo is not ready. Try again in a moment, or see the server's log.",
  );
}
