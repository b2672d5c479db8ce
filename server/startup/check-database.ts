import { catalog } from "../platform/catalog";
import { sqlClient } from "../platform/database";
import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";

const OLDEST_POSTGRES = 15;

/** Returns the server's version. */
export async function checkServer(): Promise<string> {
  const [server] = await sqlClient()<[{ version: string; encoding: string }]>`
    select current_setting('server_version') as version,
           current_setting('server_encoding') as encoding`.catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      `Cannot use the database in DATABASE_URL: ${error.message || error.code}.`,
    );
  });
  const fault = serverFault(server);
  if (fault) throw new SetupError(fault);
  return server.version;
}

export function serverFault({
  version,
  encoding,
}: {
  version: string;
  encoding: string;
}): string | null {
  if (Number.parseInt(version) < OLDEST_POSTGRES)
    return `DATABASE_URL names Postgres ${version}, but Perseat needs ${OLDEST_POSTGRES} or later.`;
  if (encoding !== "UTF8")
    return `The database in DATABASE_URL is encoded in ${encoding}, but Perseat needs UTF8.`;
  return null;
}

/** The first start decides, so that simulated money and real money never share books. */
export async function claimMode(): Promise<void> {
  await sqlClient()`
    insert into installation (key, value) values ('mode', to_jsonb(${settings().mode}::text))
    on conflict do nothing`;
  await checkMode();
}

export async function isMigrated(): Promise<boolean> {
  const tables = await sqlClient()`select 1 where to_regclass('installation') is not null`;
  return tables.length > 0;
}

/** Also works before migrating, so that a start in the wrong mode changes nothing. */
export async function checkMode(): Promise<void> {
  if (!(await isMigrated())) return;
  const [row] = await sqlClient()<{ made: string }[]>`
    select value #>> '{}' as made from installation where key = 'mode'`;
  const { mode } = settings();
  if (row && row.made !== mode) {
    throw new SetupError(
      `This database was made in ${row.made} mode, and cannot be used in ${mode} mode. Set PERSEAT_MODE=${row.made}, or use another DATABASE_URL or PERSEAT_DATA_DIR.`,
    );
  }
}

export async function checkCatalogCoversSubscriptions(): Promise<void> {
  const { currency, products } = catalog();
  // An account without a subscription may still owe lines, which its next purchase takes over.
  const inUse = await sqlClient()<{ currency: string; product: string | null }[]>`
    select distinct currency, item->>'product' as product
    from subscriptions, jsonb_array_elements(items) item
    union select currency, null from collections
    union select last.currency, null from accounts a, lateral (
      select currency from invoices where account_id = a.id and currency is not null
      order by issued_at desc, seq desc limit 1) last
    where a.status in ('paused', 'lapsed') and a.unbilled_lines <> '[]'
    order by 1, 2`;
  const faults = inUse.flatMap((used) => [
    used.currency !== currency &&
      `The catalog's currency is ${currency}, but subscriptions are billed in ${used.currency}. Change it back.`,
    used.product !== null &&
      !products.some(({ id }) => id === used.product) &&
      `The catalog has no product "${used.product}", but subscriptions hold seats of it. Put it back.`,
  ]);
  const distinct = new Set(faults.filter(Boolean));
  if (distinct.size > 0) throw new SetupError([...distinct].join("\n"));
}
