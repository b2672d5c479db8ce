import { Command } from "commander";
import { serve } from "./serve";

export const startCommand = new Command("start")
  .description("Serve the pages and the API, and run the worker")
  .addHelpText(
    "after",
    `
Common settings:
  PORT, HOST        the address to serve on (3000, 127.0.0.1)
  PERSEAT_MODE      sandbox or live (sandbox)
  DATABASE_URL      a Postgres of your own, 15 or later (embedded Postgres)
  PERSEAT_DATA_DIR  holds the embedded database and secrets (.perseat)
  PERSEAT_CONFIG    products, prices and tax (perseat.config.json)`,
  )
  .action(() => serve({ pages: "build", worker: true }));
