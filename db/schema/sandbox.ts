import { index, jsonb, pgSchema, primaryKey, text } from "drizzle-orm/pg-core";
import type { Provider } from "../../server/domain/types";
import { instant, sequence } from "../columns";

// The simulated providers' own records. Billing code never reads them.
export const sandbox = pgSchema("sandbox");

export const simulatedObjects = sandbox.table(
  "objects",
  {
    provider: text().$type<Provider>().notNull(),
    id: text().notNull(),
    seq: sequence(),
    kind: text().notNull(),
    /** What it is listed under: the account of a charge, the charge of a refund. */
    parent: text(),
    data: jsonb().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (t) => [primaryKey({ columns: [t.provider, t.id] }), index("objects_parent").on(t.parent, t.seq)],
);
