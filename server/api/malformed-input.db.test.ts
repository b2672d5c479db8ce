import { sql } from "drizzle-orm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { api, createAccount, perseat } from "../../test/support/api";
import { damaged, text, value } from "../../test/support/malformed";
import { db } from "../platform/database";
import type { Route } from "./route";
import { querySchemaOf } from "./route-input";
import { servedRoutes } from "./routes";

const SEED = 20260902;
const RUNS_PER_ROUTE = 20;

/** Real ids, so that a request gets past the look-ups and as far as the rules. */
async function realIds() {
  const account = await createAccount({ subscription: { seats: { meetings: 2 } } });
  const [[method], [invoice], payments] = await Promise.all([
    account.paymentMethods(),
    account.invoices(),
    perseat.listPayments(account.id),
  ]);
  return {
    accountId: account.id,
    userId: account.admin.id,
    product: "meetings",
    methodId: method.id,
    invoiceId: invoice.id,
    paymentId: payments.data[0].id,
  };
}

function requests(route: Route, ids: Record<string, string>) {
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => ids[name] ?? "unknown");
  const example = {
    ...route.example,
    ...("userId" in (route.example ?? {}) && { userId: ids.userId }),
  };
  const body = route.method === "GET" ? undefined : example;
  const escaped = text.map((id) => encodeURIComponent(id.toWellFormed()).replaceAll(".", "_"));
  const parameter = fc.constantFrom("unknown", ...Object.keys(querySchemaOf(route).shape));
  const optionalField = fc.constantFrom(
    "unknown",
    ...Object.keys((route.body as any)?.shape ?? {}),
  );
  const badBodies = fc.oneof(
    damaged(example),
    fc.tuple(optionalField, value).map(([key, member]) => ({ ...example, [key]: member })),
  );
  return fc.oneof(
    escaped.map((id) => ({
      path: route.path.replace(/\{\w+\}(?!.*\{)/, id).replace(/\{(\w+)\}/g, (_, name) => ids[name]),
      body,
    })),
    fc
      .tuple(parameter, escaped)
      .map(([name, given]) => ({ path: `${path}?${name}=${given}`, body })),
    { weight: body ? 6 : 0, arbitrary: badBodies.map((body) => ({ path, body })) },
  );
}

async function booksOf(accountId: string) {
  const tables = [
    "memberships",
    "subscriptions",
    "seat_assignments",
    "invoices",
    "payment_methods",
    "activity",
  ];
  const rows = tables.map(
    (table) =>
      sql`(select json_agg(t) from ${sql.identifier(table)} t where account_id = ${accountId})::text as ${sql.identifier(table)}`,
  );
  return (
    await db().execute(
      sql`select a::text, ${sql.join(rows, sql`, `)} from accounts a where id = ${accountId}`,
    )
  )[0];
}

describe("malformed input", () => {
  it.each(servedRoutes())(
    "to $method $path gives no 500, and a 400 writes nothing",
    async (route) => {
      const ids = await realIds();
      const property = fc.asyncProperty(requests(route, ids), async ({ path, body }) => {
        const before = await booksOf(ids.accountId);
        const answer = await api(`${route.method} ${path}`, JSON.stringify(body));
        expect(answer.status).toBeLessThan(500);
        if (answer.status === 400) expect(await booksOf(ids.accountId)).toEqual(before);
      });
      await fc.assert(property, { seed: SEED, numRuns: RUNS_PER_ROUTE, endOnFailure: true });
    },
  );
});
