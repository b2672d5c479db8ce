// Runs one of the TypeScript scripts, after installing dependencies if they are missing.
import { runSource } from "./checkout.js";

const [file] = process.argv.splice(2, 1);
await runSource(file);
