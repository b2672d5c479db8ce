import { fillPlaceholders, type Query } from "drizzle-orm";
import type postgres from "postgres";
import { db, type Queryable } from "./database";

// For the statements that run for every account and every payment. Drizzle builds its own anew
// each time, Postgres parses and plans them anew, and each takes two round trips: together
// several times the cost of the work itself.

export type Statement = Query;

/** A statement's rows, each as a list of its columns' values. */
export type Rows = unknown[][];

/** A plan made while a table was small would go on reading it whole, unless these rule that out. */
const WHOLE_TABLE_STEPS = ["seqscan", "hashjoin", "mergejoin", "material"];

/**
 * To the end of the transaction, each statement is planned once for all values. Before Postgres
 * 18, a step that is ruled out and cannot be avoided looks costly enough to compile, hence `jit`.
 */
const KEEP_PLANS: Statement = {
  sql: `select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('jit', 'off', true),
    ${WHOLE_TABLE_STEPS.map((step) => `set_config('enable_${step}', 'off', true)`).join(", ")}`,
  params: [],
};

/** One round trip for all. They run in order, and each sees what was committed before it began. */
export async function runTogether(tx: Queryable, statements: Statement[]): Promise<Rows[]> {
  if (statements.length === 0) return [];
  const { client } = tx._.session as unknown as { client: postgres.Sql };
  const queries = [KEEP_PLANS, ...statements].map(({ sql, params }) =>
    client.unsafe(sql, params as never[], { prepare: true, simple: false }).values(),
  );
  return (await client.batch(queries as postgres.PendingQuery<Rows & object[]>[])).slice(1);
}

export type Placeholders = Record<string, unknown>;

/** A statement that is built on first use, with its values left as placeholders. */
export function builtOnce(
  build: (database: Queryable) => { toSQL(): Query },
): (placeholders?: Placeholders) => Statement {
  let built: Query | undefined;
  return (placeholders = {}) => {
    const { sql, params } = (built ??= build(db()).toSQL());
    return { sql, params: fillPlaceholders(params, placeholders) };
  };
}
