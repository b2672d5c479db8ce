import { and, desc, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { apiKeys } from "../../db/schema/installation";
import { notFound } from "../domain/refusal";
import { nameSchema } from "../domain/text";
import { db } from "../platform/database";
import { newId, newSecret, sha256 } from "../platform/ids";
import { processWide } from "../platform/process-wide";
import { settings } from "../platform/settings";

export type ApiKey = Omit<typeof apiKeys.$inferSelect, "hash" | "seq">;

export const createApiKeySchema = z.strictObject({ name: nameSchema });

/** How long another process may go on accepting a revoked key. This one stops at once. */
const REMEMBER_MS = 1000;

const recentlyAccepted = processWide(
  "acceptedApiKeys",
  () => new Map<string, { name: string; until: number }>(),
);

/** The key itself is in this answer only. What is stored is its hash. */
export async function createApiKey(
  input: z.output<typeof createApiKeySchema>,
): Promise<{ id: string; key: string }> {
  const id = newId("key");
  const key = `perseat_${settings().mode}_${newSecret()}`;
  await db()
    .insert(apiKeys)
    .values({ id, name: input.name, hash: sha256(key), hint: key.slice(-4) });
  return { id, key };
}

export function listApiKeys(): Promise<ApiKey[]> {
  const { id, name, hint, createdAt, revokedAt } = apiKeys;
  return db()
    .select({ id, name, hint, createdAt, revokedAt })
    .from(apiKeys)
    .orderBy(desc(apiKeys.seq));
}

export async function revokeApiKey(id: string): Promise<void> {
  const [key] = await db().select().from(apiKeys).where(eq(apiKeys.id, id));
  if (!key) throw notFound("API key");
  if (key.revokedAt) return;
  await db().update(apiKeys).set({ revokedAt: new Date() }).where(eq(apiKeys.id, id));
  recentlyAccepted.delete(key.hash);
}

/** The name of a valid key, or null. Only hashes are compared, so timing tells nothing of a key. */
export async function identifyApiKey(key: string): Promise<string | null> {
  const hash = sha256(key);
  const configured = settings().apiKey;
  if (configured && sha256(configured) === hash) return "API";

  const remembered = recentlyAccepted.get(hash);
  if (remembered && remembered.until > Date.now()) return remembered.name;

  const until = Date.now() + REMEMBER_MS;
  const [stored] = await db()
    .select({ name: apiKeys.name })
    .from(apiKeys)
    .where(and(eq(apiKeys.hash, hash), isNull(apiKeys.revokedAt)));
  if (!stored) return null;
  const name = `API (${stored.name})`;
  recentlyAccepted.set(hash, { name, until });
  return name;
}
