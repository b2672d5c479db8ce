import "../server/cli/load-env-file";
import { runToExit } from "../server/cli/run";
import { serve } from "../server/cli/serve";

await runToExit(() => serve({ pages: "sources", worker: true }));
