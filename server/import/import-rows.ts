import { setImmediate } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import type { Actor } from "../domain/types";
import type { Transaction } from "../platform/database";
import type { ColumnName } from "./column-names";
import { fault, FileRefused, type ImportFault, quoted } from "./faults";
import type { Header } from "./find-header";
import type { Row } from "./read/table";
import { RowReader } from "./row-reader";
import { readExternalId, readSubscriber } from "./subscriber/read-subscriber";
import type { ImportContext } from "./subscriber/subscriber";
import { type SubscriberRecords, subscriberRecords } from "./subscriber-records";
import { addToSummary, emptySummary, type ImportSummary } from "./summary";
import { writeRecords } from "./write-records";

const BATCH_ROWS = 1000;
const ROWS_BETWEEN_PAUSES = 20;
const MAX_FAULTS = 100;

const METHOD_COLUMNS = { stripe: "stripe_payment_method_id", paypal: "paypal_vault_id" } as const;

type Job = {
  header: Header;
  context: ImportContext;
  dryRun: boolean;
  actor: Actor;
  onCount: (rows: number) => void;
};

/** The row in which each id first stood. */
type FirstRows = { accounts: Map<string, number>; methods: Map<string, number> };

/** Postgres writes one batch while the next is read. A fault throws, which undoes them all. */
export async function importRows(
  tx: Transaction,
  rows: AsyncIterable<Row>,
  job: Job,
): Promise<ImportSummary> {
  const summary = emptySummary(job.context.catalog, job.header.skipped);
  let writing = Promise.resolve();
  try {
    for await (const { count, records } of checkedBatches(tx, rows, job)) {
      await writing;
      addToSummary(summary, count, records);
      const done = summary.rows;
      writing = writeRecords(tx, job.dryRun ? [] : records).then(() => job.onCount(done));
      // Its failure is thrown where it is awaited, and must not end the process before then.
      writing.catch(() => {});
    }
  } finally {
    await writing;
  }
  return summary;
}

/** After the first fault it yields no more, and reads on only to list the others. */
async function* checkedBatches(
  tx: Transaction,
  rows: AsyncIterable<Row>,
  job: Job,
): AsyncGenerator<{ count: number; records: SubscriberRecords[] }> {
  const firstRows: FirstRows = { accounts: new Map(), methods: new Map() };
  const faults: ImportFault[] = [];
  for await (const batch of inBatches(rows)) {
    const readers = batch.map((row) => new RowReader(row, job.header));
    const records = await readNewRows(tx, readers, firstRows, job);
    faults.push(...readers.flatMap((reader) => reader.faults));
    if (faults.length > MAX_FAULTS) {
      const more = fault(`Only the first ${MAX_FAULTS} faults are listed.`);
      throw new FileRefused(...faults.slice(0, MAX_FAULTS), more);
    }
    if (faults.length === 0) yield { count: batch.length, records };
  }
  if (faults.length > 0) throw new FileRefused(...faults);
}

async function* inBatches(rows: AsyncIterable<Row>): AsyncGenerator<Row[]> {
  const batch: Row[] = [];
  for await (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}

/** A known account's row is not checked further: its dates may have passed since. */
async function readNewRows(
  tx: Transaction,
  readers: RowReader[],
  firstRows: FirstRows,
  { context, actor }: Job,
): Promise<SubscriberRecords[]> {
  const ids = readers.map(readExternalId);
  const known = await knownExternalIds(tx, ids);
  const records: SubscriberRecords[] = [];
  for (const [index, reader] of readers.entries()) {
    // Lets the write in progress send its next statement, and a server answer its requests.
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    const id = ids[index];
    if (id) refuseRepeat(reader, "external_id", id, firstRows.accounts);
    const subscriber = id && known.has(id) ? null : readSubscriber(reader, id, context);
    if (!subscriber) continue;
    // A cell dragged down a column would have one customer pay for the others.
    for (const { provider, reference } of subscriber.methods)
      refuseRepeat(reader, METHOD_COLUMNS[provider], reference, firstRows.methods);
    records.push(subscriberRecords(subscriber, context, actor));
  }
  return records;
}

function refuseRepeat(
  reader: RowReader,
  column: ColumnName,
  id: string,
  firstRows: Map<string, number>,
): void {
  const first = firstRows.get(id);
  // A copy, because V8 keeps the whole piece of the file that a substring was cut from.
  if (first === undefined) firstRows.set(Buffer.from(id).toString(), reader.row.number);
  else reader.refuse(column, `${quoted(id)} is also in row ${first}.`);
}

async function knownExternalIds(
  tx: Transaction,
  ids: (string | undefined)[],
): Promise<Set<string | null>> {
  const given = sql.param(ids.filter((id) => id !== undefined));
  const found = await tx
    .select({ id: accounts.externalId })
    .from(accounts)
    .where(sql`${accounts.externalId} = any(${given}::text[])`);
  return new Set(found.map(({ id }) => id));
}
