import { existsSync } from "node:fs";

// Imported before anything that reads a setting. Variables that are already set win.
if (existsSync(".env")) process.loadEnvFile(".env");
