// Not bundled: the bundle's shared chunks run first, and some read a setting as they load.
import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";

function readEnvFile() {
  try {
    // Unlike Node's own loader, this drops the byte-order mark that some editors write.
    return new TextDecoder().decode(readFileSync(".env"));
  } catch (error) {
    if (error.code === "ENOENT") return "";
    console.error(`Cannot read the settings in .env: ${error.message}`);
    process.exit(1);
  }
}

for (const [name, value] of Object.entries(parseEnv(readEnvFile()))) process.env[name] ??= value;
