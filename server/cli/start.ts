import { Command } from "commander";
import { serve } from "./serve";

export const startCommand = new Command("start")
  .description("Serve the pages and the API, and run the worker")
  .addHelpText(
    "after",
    `
Common settings:
  PORT, HOST        where to listen (3000, 127.0.0.1)
  PERSEAT_MODE      sandbox or live (sandbox)
  DATABASE_URL      a Postgres of your own, 15 or later (embedded Postgres)
  PERSEAT_DATA_DIR  embedded Postgres and generated secrets (.perseat)
  PERSEAT_CONFIG    the catalog file (perseat.config.json, if there is one)`,
  )
  .action(() => serve({ pages: "build", worker: true }));
