import { createHash, randomBytes, randomUUID } from "node:crypto";

/** The time comes first so that new rows land together in an index. It means nothing else. */
export function newId(prefix: string): string {
  const random = randomUUID();
  return `${prefix}_${Date.now().toString(36)}${random.slice(0, 8)}${random.slice(-10)}`;
}

export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
