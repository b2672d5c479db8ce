import { Command } from "commander";
import { serve } from "./serve";

export const workerCommand = new Command("worker")
  .description("Renew due accounts and send emails and webhooks, without the pages")
  .addHelpText("after", "\nAny number of workers may share one database.")
  .action(() => serve({ pages: null, worker: true }));
