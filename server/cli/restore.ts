import { Command } from "commander";

export const restoreCommand = new Command("restore")
  .description("Rebuild the embedded database from a backup")
  .argument("<file>", "a file written by `perseat backup`")
  .option("--replace", "set aside the database that is already in the data folder")
  .addHelpText("after", "\nStop the server first. Nothing changes unless the whole file loads.")
  .action(async (file: string, options: { replace?: boolean }) => {
    const { restore } = await import("../startup/backup/restore");
    const { rows, takenAt, setAside } = await restore(file, options);
    console.log(`Restored ${rows.toLocaleString("en-US")} rows, as they were at ${takenAt}.`);
    if (setAside) console.log(`The previous database is in ${setAside}.`);
  });
