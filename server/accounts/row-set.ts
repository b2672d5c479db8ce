import { copyOf } from "../platform/plain-data";
import type { Edit } from "../platform/rows";

/** Rows of one table that a change has in hand. Editing one in place is enough to have it saved. */
export class RowSet<Row extends { id: string }> {
  private readonly rows = new Map<string, { before: Row | null; after: Row }>();

  add(row: Row): Row {
    this.rows.set(row.id, { before: null, after: row });
    return row;
  }

  /** Takes a row from the database, and answers with the copy already in hand if there is one. */
  track(row: Row): Row {
    const known = this.get(row.id);
    if (known) return known;
    this.rows.set(row.id, { before: copyOf(row), after: row });
    return row;
  }

  get(id: string): Row | undefined {
    return this.rows.get(id)?.after;
  }

  get added(): Row[] {
    return [...this.rows.values()].flatMap(({ before, after }) => (before ? [] : [after]));
  }

  get edits(): Edit<Row>[] {
    return [...this.rows.values()];
  }
}
