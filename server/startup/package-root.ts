import path from "node:path";
import { fileURLToPath } from "node:url";

// Two levels up both from this file and from dist/cli, where the build puts it.
export const PACKAGE_ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "../..");
export const MIGRATIONS_FOLDER = path.join(PACKAGE_ROOT, "db/migrations");
