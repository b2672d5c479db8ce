import assert from "node:assert/strict";
import autocannon from "autocannon";
import { createApiKey } from "../../server/auth/api-keys";
import { sqlClient } from "../../server/platform/database";
import type { Lab } from "../lab";
import { median, type Outcome } from "../measure";
import { startPerseat } from "../processes";
import { issued } from "./issue";

/** V8 takes some thousands of requests to finish compiling. */
const WARM_UP_ROUNDS = 3;
const ROUNDS = 5;
const SECONDS = 2;
const CONNECTIONS = 10;
const USERS = 1000;

/** A Next.js route of its own, which runs `select 1` and answers with JSON. */
const BARE_ROUTE = "/api/health";

async function requestsASecond(url: string, key: string, paths: string[]): Promise<number> {
  let next = 0;
  const result = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: SECONDS,
    headers: { authorization: `Bearer ${key}` },
    requests: [{ setupRequest: (request) => ({ ...request, path: paths[next++ % paths.length] }) }],
  });
  assert.equal(result.non2xx + result.errors, 0, `Every request to ${paths[0]} must succeed`);
  return result["2xx"] / result.duration;
}

export async function entitlementsVsBareRoute(lab: Lab): Promise<Outcome> {
  // The first round's database is the one that the pages fill.
  const { database } = await issued(lab, lab.accounts, 1);
  await lab.use(database);
  const holders = await sqlClient()<{ path: string }[]>`
    insert into seat_assignments (account_id, user_id, product, assigned_at)
    select account_id, user_id, 'meetings', now() from memberships order by random() limit ${USERS}
    returning format('/api/v1/accounts/%s/users/%s/entitlements', account_id, user_id) as path`;
  const paths = holders.map(({ path }) => path);
  const { key } = await createApiKey({ name: "Benchmark" });
  await lab.settle();

  const web = await startPerseat("web", lab.url(database));
  const checks: number[] = [];
  const bare: number[] = [];
  // They take turns, so that a slow moment costs both.
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    checks.push(await requestsASecond(web.url, key, paths));
    bare.push(await requestsASecond(web.url, key, [BARE_ROUTE]));
  }
  await web.stop();

  const [rate, bareRate] = [median(checks.slice(-ROUNDS)), median(bare.slice(-ROUNDS))];
  return {
    value: rate / bareRate,
    figures: { "checks a second": rate, "bare route, a second": bareRate },
  };
}
