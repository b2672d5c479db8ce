import { expect, test } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { db } from "./database";
import { enqueue } from "./jobs";
import { renderMetrics } from "./metrics";
import { countRequest } from "./request-counts";

test("metrics count accounts, waiting work and requests", async () => {
  const past = new Date("2020-01-01");
  const account = { name: "Acme", createdAt: past, status: "active", nextDueAt: past } as const;
  await db()
    .insert(accounts)
    .values([
      { ...account, id: "acct_1" },
      { ...account, id: "acct_2", testClock: past },
    ]);
  await enqueue(db(), [
    { name: "send-email", payload: { emailId: "now" } },
    { name: "send-email", payload: { emailId: "later" }, delayMs: 3_600_000 },
  ]);
  countRequest(200, 0.25);
  countRequest(404, 2);

  expect((await renderMetrics()).split("\n")).toEqual(
    expect.arrayContaining([
      'perseat_accounts{status="active"} 2',
      "perseat_due_accounts 1",
      "perseat_jobs_waiting 1",
      "perseat_payments_pending 0",
      'perseat_http_requests_total{status="4xx"} 1',
      'perseat_http_request_duration_seconds_bucket{le="0.1"} 0',
      'perseat_http_request_duration_seconds_bucket{le="0.25"} 1',
      'perseat_http_request_duration_seconds_bucket{le="+Inf"} 2',
      "perseat_http_request_duration_seconds_sum 2.25",
    ]),
  );
});
