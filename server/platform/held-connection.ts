import postgres from "postgres";

export type HeldConnection = {
  sql: postgres.Sql;
  /** Settles when the connection ends for any reason. Its locks are gone then. */
  lost: Promise<void>;
  close: () => Promise<void>;
};

/** One connection outside the pool that is never recycled, for a session-level advisory lock. */
export function holdConnection(url: string): HeldConnection {
  let onLost = (): void => {};
  const lost = new Promise<void>((resolve) => (onLost = resolve));
  const sql = postgres(url, {
    max: 1,
    max_lifetime: null,
    connect_timeout: 10,
    fetch_types: false,
    onnotice: () => {},
    onclose: () => onLost(),
  });
  return { sql, lost, close: () => sql.end({ timeout: 1 }).finally(onLost) };
}
