import { Command, Option } from "commander";
import type { ImportOptions, ImportProgress } from "../import/import-subscribers";

const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

type Flags = Omit<ImportOptions, "ignoreColumns"> & { ignoreColumn?: string[] };

export const importCommand = new Command("import")
  .description("Import existing subscribers: all rows or none, with no charge and no email")
  .argument("<file>", "a CSV or XLSX file")
  .option("--dry-run", "check the file and print the summary, but change nothing")
  .addOption(
    new Option("--date-order <order>", "how to read a date such as 03/04/2027").choices([
      "dmy",
      "mdy",
    ]),
  )
  .addOption(
    new Option("--decimal-mark <mark>", "how to read a number such as 1,000").choices([
      "point",
      "comma",
    ]),
  )
  .option("--encoding <name>", "the encoding of a CSV file, such as windows-1250")
  .option("--sheet <name>", "the sheet of a workbook to read")
  .option(
    "--ignore-column <name>",
    "leave out a column, by heading or letter (repeatable)",
    (name: string, names: string[] = []) => [...names, name],
  )
  .action(runImport);

async function runImport(file: string, { ignoreColumn, ...flags }: Flags): Promise<void> {
  const { withInstallation } = await import("../startup/installation");
  const { checkCatalogCoversSubscriptions } = await import("../startup/check-database");
  const { importSubscribers } = await import("../import/import-subscribers");
  const { describeFault } = await import("../import/faults");
  const { summaryLines } = await import("../import/summary");

  const onProgress = process.stderr.isTTY ? drawProgress : undefined;
  const result = await withInstallation(async () => {
    // The rows are priced from the catalog, so it must not be one that the server would refuse.
    await checkCatalogCoversSubscriptions();
    return importSubscribers(file, { ...flags, ignoreColumns: ignoreColumn, onProgress });
  }).finally(() => onProgress && process.stderr.write(CLEAR_LINE));

  if (!result.ok) {
    console.error([...result.faults.map(describeFault), "Nothing was imported."].join("\n"));
    process.exitCode = 1;
    return;
  }
  const lines = summaryLines(result.summary);
  const width = Math.max(...lines.map(([label]) => label.length));
  console.log(
    flags.dryRun ? "Dry run: the file is valid. Nothing was changed." : "Import complete.",
  );
  for (const [label, value] of lines) console.log(`  ${label.padEnd(width)}  ${value}`);
}

function drawProgress({ rows, total }: ImportProgress): void {
  const done = rows.toLocaleString("en-US");
  const bar = total && "█".repeat(Math.round((BAR_WIDTH * rows) / total)).padEnd(BAR_WIDTH, "░");
  const line = total ? `${bar} ${done} of ${total.toLocaleString("en-US")}` : `Reading: ${done}`;
  process.stderr.write(`${CLEAR_LINE}${line} rows`);
}
