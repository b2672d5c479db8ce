import type postgres from "postgres";

/**
 * Drizzle has Postgres parse and plan every statement anew, in a round trip of its own. A run repeats
 * the same few statements over and over, and is much faster with them prepared.
 */
export function prepareStatements(client: postgres.Sql): void {
  const prepared = <Sql extends postgres.Sql | postgres.TransactionSql>(sql: Sql): Sql => {
    const { unsafe } = sql;
    return Object.assign(sql, {
      unsafe: (text: string, values: never[]) => unsafe(text, values, { prepare: true }),
    });
  };
  const { begin } = prepared(client);
  const beginPrepared = (work: (sql: postgres.TransactionSql) => unknown): Promise<unknown> =>
    begin((sql) => work(prepared(sql)));
  Object.assign(client, { begin: beginPrepared });
}
