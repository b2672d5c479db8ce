import fs from "node:fs";
import path from "node:path";
import { newSecret } from "../platform/ids";
import { settings } from "../platform/settings";
import { ensureDataFolder } from "./data-folder";

/** The sandbox needs no settings: what is missing is made once and kept in the data folder. */
export function supplySandboxSecrets(): void {
  const { mode, secret, apiKey, dataDir } = settings();
  if (mode !== "sandbox") return;
  if (!secret) process.env.PERSEAT_SECRET = keep(path.join(dataDir, "secret"), newSecret());
  if (!apiKey)
    process.env.PERSEAT_API_KEY = keep(
      path.join(dataDir, "api-key"),
      `perseat_sandbox_${newSecret()}`,
    );
}

/** A link either appears whole or fails, so processes that start together agree on one value. */
function keep(file: string, candidate: string): string {
  if (!fs.existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    ensureDataFolder(path.dirname(file));
    fs.writeFileSync(draft, `${candidate}\n`, { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, file);
    } catch (error) {
      if (!fs.existsSync(file)) throw error;
    } finally {
      fs.rmSync(draft);
    }
  }
  return fs.readFileSync(file, "utf8").trim();
}
