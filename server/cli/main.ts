import { Command } from "commander";
import { version } from "../../package.json";
import { backupCommand } from "./backup";
import { checkCommand } from "./check";
import { doctorCommand } from "./doctor";
import { importCommand } from "./import";
import { restoreCommand } from "./restore";
import { runToExit } from "./run";
import { staffCommand } from "./staff";
import { startCommand } from "./start";
import { webCommand } from "./web";
import { workerCommand } from "./worker";

const COMMANDS = [
  startCommand,
  webCommand,
  workerCommand,
  staffCommand,
  doctorCommand,
  checkCommand,
  importCommand,
  backupCommand,
  restoreCommand,
];

const program = new Command("perseat")
  .description("The self-hosted billing section for any SaaS that sells seats.")
  .version(version)
  .addHelpText("after", "\nSettings come from the environment, and from .env in this folder.");
for (const command of COMMANDS) program.addCommand(command.showHelpAfterError());

await runToExit(() => program.showHelpAfterError().parseAsync());
