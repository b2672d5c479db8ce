import { Command } from "commander";

export const backupCommand = new Command("backup")
  .description("Write the embedded database to one file")
  .argument("<file>", "the file to create, such as perseat-backup.gz")
  .addHelpText("after", "\nThe server may keep running: the file holds one consistent moment.")
  .action(async (file: string) => {
    const { backUp } = await import("../startup/backup/back-up");
    const rows = await backUp(file);
    console.log(`Backed up ${rows.toLocaleString("en-US")} rows to ${file}.`);
  });
