import { Command, InvalidArgumentError } from "commander";
import { withInstallation } from "../startup/installation";

function wholeDays(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text))
    throw new InvalidArgumentError("Give a whole number of days from 1 to 9999.");
  return Number(text);
}

export const checkCommand = new Command("check")
  .description("Verify the books, without changing them")
  .option("--providers", "also reconcile with Stripe's and PayPal's records, both ways")
  .option("--days <days>", "how far back to reconcile", wholeDays, 30)
  .addHelpText("after", "\nIt prints a line for each fault and then exits with 1.")
  .action(async ({ providers, days }: { providers?: boolean; days: number }) => {
    const { checkBooks, describeFault } = await import("../check/check-books");
    const { reconcile } = await import("../check/reconcile");
    const faults = await withInstallation(async () => [
      ...(await checkBooks()),
      ...(providers ? await reconcile(days) : []),
    ]);

    for (const fault of faults) console.log(describeFault(fault));
    if (faults.length > 0) process.exitCode = 1;
    else
      console.log(
        providers
          ? "The books are in order, and agree with the providers."
          : "The books are in order.",
      );
  });
