import "../bin/load-env-file.js";
import { runToExit } from "../server/cli/run";
import { serve } from "../server/cli/serve";

await runToExit(() => serve({ pages: "sources", worker: true }));
