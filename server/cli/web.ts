import { Command } from "commander";
import { serve } from "./serve";

export const webCommand = new Command("web")
  .description("Serve the pages and the API, without the worker")
  .addHelpText("after", "\nRenewals, emails and webhooks wait until `perseat worker` runs too.")
  .action(() => serve({ pages: "build", worker: false }));
