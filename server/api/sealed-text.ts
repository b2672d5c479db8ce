import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { sha256 } from "../platform/ids";
import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";

// For a secret that has to be kept with an idempotency key: the database alone must not reveal it.

const CIPHER = "aes-256-gcm";

function key(): Buffer {
  const { secret } = settings();
  if (!secret) throw new SetupError("PERSEAT_SECRET is not set.");
  return Buffer.from(sha256(`sealed text ${secret}`), "hex");
}

export function seal(text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  const encrypted = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), encrypted]).toString("base64");
}

export function unseal(sealed: string): string {
  const bytes = Buffer.from(sealed, "base64");
  const decipher = createDecipheriv(CIPHER, key(), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(12, 28));
  return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
}
