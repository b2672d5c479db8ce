import { eq } from "drizzle-orm";
import { installation } from "../../../db/schema/installation";
import { db } from "../../platform/database";
import type { DemoKey } from "./logins";

const KEY = "demo";

export type Progress = {
  /** Where every demo's clock ends, fixed so that a second attempt continues the same history. */
  present: string;
  /** How many steps of each demo are done. */
  steps: Partial<Record<DemoKey, number>>;
  finished: DemoKey[];
};

export async function readProgress(): Promise<Progress | null> {
  const [row] = await db().select().from(installation).where(eq(installation.key, KEY));
  return row ? (row.value as Progress) : null;
}

export async function saveProgress(value: Progress): Promise<void> {
  await db()
    .insert(installation)
    .values({ key: KEY, value })
    .onConflictDoUpdate({ target: installation.key, set: { value } });
}
