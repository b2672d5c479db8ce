import { sql } from "drizzle-orm";
import { db } from "../platform/database";
import { INVARIANTS } from "./invariants";

/** Amounts in a message are in the currency's smallest unit. */
export type Fault = { check: string; accountId: string | null; message: string };

/** One cause can breach an invariant on every account, and then the first few tell the story. */
const FAULTS_A_CHECK = 1_000;

/** Reads one snapshot and writes nothing, so it is safe beside a running server. */
export function checkBooks(): Promise<Fault[]> {
  return db().transaction(
    async (tx) => {
      // Compiling these queries takes longer than running them.
      await tx.execute(sql`set local jit = off`);
      const found: Fault[] = [];
      for (const { name, faults } of INVARIANTS) {
        const rows = await tx.execute<{ account_id: string | null; message: string }>(
          sql`select * from (${faults}) faults limit ${FAULTS_A_CHECK}`,
        );
        found.push(
          ...rows.map((row) => ({ check: name, accountId: row.account_id, message: row.message })),
        );
      }
      return found;
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}

export function describeFault({ check, accountId, message }: Fault): string {
  return `${check}: ${accountId ? `${accountId}: ` : ""}${message}`;
}
