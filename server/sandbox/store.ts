import { and, asc, between, eq } from "drizzle-orm";
import { simulatedObjects as objects } from "../../db/schema/sandbox";
import type { Provider } from "../domain/types";
import { db, type Queryable } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { runTogether } from "../platform/statements";

const LOCK = "select pg_advisory_xact_lock(hashtextextended($1, 0))";
const GET = "select data from sandbox.objects where provider = $1 and kind = $2 and id = $3";
const PUT = `
  insert into sandbox.objects as stored (provider, kind, id, data, parent)
  values ($1, $2, $3, $4::text::jsonb, $5)
  on conflict (provider, id) do update
  set data = excluded.data, parent = case when $6 then stored.parent else excluded.parent end`;

export type Stored<T> = { data: T; seq: number };

/** One simulated provider's records. `Kinds` maps each kind of record to its shape. */
export class SimulatorStore<Kinds> {
  constructor(
    private readonly provider: Provider,
    private readonly tx?: Queryable,
  ) {}

  private get database(): Queryable {
    return this.tx ?? db();
  }

  private ofKind(kind: string) {
    return and(eq(objects.provider, this.provider), eq(objects.kind, kind));
  }

  /** All or nothing. A record that `get` reads inside stays locked to the end. */
  atomically<T>(work: (store: SimulatorStore<Kinds>) => Promise<T>): Promise<T> {
    return this.database.transaction((tx) => work(new SimulatorStore(this.provider, tx)));
  }

  /** Inside `atomically`: waits for every other holder of this name, such as an idempotency key. */
  async lock(name: string): Promise<void> {
    await runTogether(this.database, [{ sql: LOCK, params: [`${this.provider}:${name}`] }]);
  }

  async get<Kind extends keyof Kinds & string>(
    kind: Kind,
    id: string,
  ): Promise<Kinds[Kind] | null> {
    const read = { sql: this.tx ? `${GET} for update` : GET, params: [this.provider, kind, id] };
    const [rows] = await runTogether(this.database, [read]);
    return (rows?.[0]?.[0] ?? null) as Kinds[Kind] | null;
  }

  /** Ids are unique across a provider's kinds. A record keeps its parent unless one is given. */
  async put<Kind extends keyof Kinds & string>(
    kind: Kind,
    id: string,
    data: Kinds[Kind],
    parent?: string | null,
  ): Promise<void> {
    const params = [
      this.provider,
      kind,
      id,
      JSON.stringify(data),
      parent ?? null,
      parent === undefined,
    ];
    await runTogether(this.database, [{ sql: PUT, params }]);
  }

  /** Oldest first. */
  async list<Kind extends keyof Kinds & string>(
    kind: Kind,
    filter: { parent: string } | { from: Date; to: Date },
  ): Promise<Stored<Kinds[Kind]>[]> {
    const matches =
      "parent" in filter
        ? eq(objects.parent, filter.parent)
        : between(objects.createdAt, filter.from, filter.to);
    const rows = await this.database
      .select({ data: objects.data, seq: objects.seq })
      .from(objects)
      .where(and(this.ofKind(kind), matches))
      .orderBy(asc(objects.seq));
    return rows as Stored<Kinds[Kind]>[];
  }

  async removeAll(kind: keyof Kinds & string): Promise<void> {
    await this.database.delete(objects).where(this.ofKind(kind));
  }

  /** Has a stored event sent to Perseat's webhook, as a job, once this transaction commits. */
  async announce(eventId: string): Promise<void> {
    await enqueue(this.database, [
      { name: "deliver-simulated-event", payload: { provider: this.provider, eventId } },
    ]);
  }
}
