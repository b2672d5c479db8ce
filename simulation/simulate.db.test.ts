import { expect, test } from "vitest";
import { simulate } from "./simulate";

test("accounts pay what the model predicts, through crashes, outages and lost answers", async () => {
  const { counts, failure } = await simulate({ seed: 1, accounts: 6, years: 2 });

  expect(failure).toBeNull();
  const covered = ["crashes", "outages", "lost answers", "late webhooks", "payments declined"];
  for (const what of covered) expect(counts[what], what).toBeGreaterThan(0);
}, 240_000);

test("a seed gives the same life every time", async () => {
  const plan = { seed: 100, accounts: 1, years: 1 };

  expect(await simulate(plan)).toEqual(await simulate(plan));
}, 240_000);
