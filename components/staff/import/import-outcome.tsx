import type { ReactNode } from "react";
import { FormFailure } from "@/components/forms/form-failure";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button-link";
import { Card, CardContent } from "@/components/ui/card";
import { staffPaths } from "@/server/domain/paths";
import { countOf } from "@/server/domain/wording";
import type { ImportProgress } from "@/server/import/import-subscribers";
import { DataTable } from "../data-table";
import { Facts } from "../facts";
import type { Outcome } from "./send-file";

/** `progress` is null while the file is on its way. */
export function ProgressBar({ progress }: { progress: ImportProgress | null }): ReactNode {
  const { rows = 0, total = null } = progress ?? {};
  const percent = total === null ? undefined : Math.round((100 * rows) / total);
  const reading = progress ? `Reading: ${countOf(rows, "row")}` : "Uploading…";
  const text =
    total === null ? reading : `${rows.toLocaleString("en-US")} of ${countOf(total, "row")}`;
  return (
    <div className="space-y-1.5">
      <div
        role="progressbar"
        aria-label="Progress"
        aria-valuenow={percent}
        aria-valuetext={text}
        className="bg-accent h-2 overflow-hidden rounded-full"
      >
        <div
          className={
            percent === undefined ? "bg-primary/30 h-full animate-pulse" : "bg-primary h-full"
          }
          style={{ width: `${percent ?? 100}%` }}
        />
      </div>
      <p className="text-muted-foreground tabular-nums">{text}</p>
    </div>
  );
}

type ImportOutcomeProps = { outcome: Outcome; dryRun: boolean; children?: ReactNode };

export function ImportOutcome({ outcome, dryRun, children }: ImportOutcomeProps): ReactNode {
  if (outcome.kind === "failure") return <FormFailure failure={outcome.failure} />;
  if (outcome.kind === "faults") {
    const settles = outcome.faults.some(({ option }) => option);
    return (
      <Card aria-label="Faults">
        <CardContent className="border-b">
          <Alert tone="danger" title="Nothing was imported">
            {settles
              ? "Say above how to read the file, or correct it."
              : "Correct the file and choose it again."}{" "}
            Then check it once more.
          </Alert>
        </CardContent>
        <DataTable
          label="Faults"
          rows={outcome.faults.map((fault, index) => ({ ...fault, index }))}
          keyOf={({ index }) => index}
          columns={[
            {
              header: "Row",
              tight: true,
              cell: ({ row }) => (row === null ? "Whole file" : `Row ${row}`),
            },
            { header: "Column", cell: ({ column }) => column ?? "—" },
            { header: "Fault", cell: ({ message }) => message },
          ]}
        />
      </Card>
    );
  }
  return (
    <Card aria-label="Summary">
      <CardContent className="space-y-4">
        <Alert
          tone="success"
          title={dryRun ? "Dry run: the file is valid" : "Import complete"}
          action={
            !dryRun && (
              <ButtonLink href={staffPaths.accounts} variant="outline" size="sm">
                View accounts
              </ButtonLink>
            )
          }
        >
          {dryRun ? "Nothing has been changed yet." : "No one was charged or emailed."}
        </Alert>
        <Facts facts={outcome.lines} />
      </CardContent>
      {children}
    </Card>
  );
}
