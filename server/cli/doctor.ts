import { Command } from "commander";
import { diagnose } from "../startup/diagnose";

export const doctorCommand = new Command("doctor")
  .description("Check the settings, database, mail server, provider keys and webhook secrets")
  .addHelpText("after", "\nIt sends no email and moves no money. It exits with 1 if a check fails.")
  .action(async () => {
    await diagnose(({ level, subject, detail }) => {
      console.log(`${level.padEnd(5)} ${subject.padEnd(16)} ${detail}`);
      if (level === "FAIL") process.exitCode = 1;
    });
  });
