"use client";

import { type ReactNode, useRef, useState } from "react";
import { Form } from "@/components/forms/form";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardFooter } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { LIMITS } from "@/server/domain/limits";
import { countOf } from "@/server/domain/wording";
import type { ImportFault } from "@/server/import/faults";
import type { ImportProgress } from "@/server/import/import-subscribers";
import { ImportOutcome, ProgressBar } from "./import-outcome";
import { ReadingOptions } from "./reading-options";
import { type Outcome, sendFile } from "./send-file";

const MEGABYTES = LIMITS.importBytes / 1024 / 1024;

type Run = "dry" | "real";

function queryOf(run: Run, data: FormData): URLSearchParams {
  const options = [...data].flatMap(([name, value]) =>
    typeof value === "string" && value ? [[name, value]] : [],
  );
  return new URLSearchParams([["run", run], ...options]);
}

export function ImportForm(): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [fileError, setFileError] = useState<string>();
  const [running, setRunning] = useState<{ run: Run; progress: ImportProgress | null } | null>(
    null,
  );
  const [result, setResult] = useState<{ run: Run; outcome: Outcome } | null>(null);
  // A control stays after it has settled its fault, as the next run needs its value too.
  const [settleable, setSettleable] = useState<ImportFault[]>([]);

  async function start(run: Run): Promise<void> {
    if (running) return;
    const data = new FormData(form.current!);
    const file = data.get("file") as File;
    if (!file.name) return setFileError("Choose a CSV or XLSX file.");
    if (file.size > LIMITS.importBytes)
      return setFileError(`The file is larger than ${MEGABYTES} MB. Split it.`);

    setRunning({ run, progress: null });
    const outcome = await sendFile(file, queryOf(run, data), (progress) =>
      setRunning({ run, progress }),
    );
    if (outcome.kind === "faults")
      setSettleable([...settleable, ...outcome.faults.filter(({ option }) => option)]);
    setResult({ run, outcome });
    setRunning(null);
  }

  function startOver(): void {
    setFileError(undefined);
    setSettleable([]);
    setResult(null);
  }

  const checked =
    result?.run === "dry" && result.outcome.kind === "summary" ? result.outcome : null;
  return (
    <div className="space-y-5">
      <Card>
        <CardContent>
          {/* The real run must be of exactly what was checked, so any change voids the summary. */}
          <Form
            ref={form}
            onSubmit={() => start("dry")}
            onChange={() => checked && setResult(null)}
          >
            <fieldset role="none" disabled={running !== null} className="grid min-w-0 gap-4">
              <Field
                label="File"
                error={fileError}
                hint={`CSV or XLSX, with a row for each account. Up to ${countOf(LIMITS.importRows, "row")} and ${MEGABYTES} MB.`}
              >
                <Input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx" onChange={startOver} />
              </Field>
              <ReadingOptions faults={settleable} />
            </fieldset>
            <div>
              <Button
                type="submit"
                variant={checked ? "outline" : "default"}
                pending={running?.run === "dry"}
              >
                Check file (dry run)
              </Button>
            </div>
            {running?.run === "dry" && <ProgressBar progress={running.progress} />}
          </Form>
        </CardContent>
      </Card>
      {result && running?.run !== "dry" && (
        <ImportOutcome outcome={result.outcome} dryRun={result.run === "dry"}>
          {checked && checked.created > 0 && (
            <CardFooter className="gap-x-6">
              <Button pending={running !== null} onClick={() => start("real")}>
                Import {countOf(checked.created, "account")}
              </Button>
              <div className="flex-1 basis-48">
                {running && <ProgressBar progress={running.progress} />}
              </div>
            </CardFooter>
          )}
        </ImportOutcome>
      )}
    </div>
  );
}
