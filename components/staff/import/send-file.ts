import { staffPaths } from "@/server/domain/paths";
import type { ImportProgress } from "@/server/import/import-subscribers";
import type { ImportEvent } from "@/server/import/import-upload";
import { type Failure, failure, UNEXPECTED } from "@/server/web/action-result";

export type Outcome =
  Extract<ImportEvent, { kind: "summary" | "faults" }> | { kind: "failure"; failure: Failure };

function failed(code: Failure["code"], message: string): Outcome {
  return { kind: "failure", failure: failure(code, message) };
}

const CUT_OFF = failed(
  "connection_lost",
  "The connection was lost. An import adds all rows or none, so check the file again: rows that were imported show as already known.",
);

async function* readEvents(body: NonNullable<Response["body"]>): AsyncGenerator<ImportEvent> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop()!;
    yield* lines.map((line) => JSON.parse(line) as ImportEvent);
  }
}

/** Never rejects. */
export async function sendFile(
  file: File,
  query: URLSearchParams,
  onProgress: (progress: ImportProgress) => void,
): Promise<Outcome> {
  try {
    const response = await fetch(`${staffPaths.importUpload}?${query}`, {
      method: "POST",
      body: file,
    });
    if (!response.ok) {
      const { code = "unexpected", message } = await response
        .json()
        .catch(() => ({ message: `The server answered ${response.status}.` }));
      return failed(code, message);
    }
    for await (const event of readEvents(response.body!)) {
      if (event.kind === "progress") onProgress(event);
      else if (event.kind !== "error") return event;
      else return failed("unexpected", `${UNEXPECTED.message} Nothing was imported.`);
    }
    return CUT_OFF;
  } catch {
    // A browser refuses to send a file that has been saved anew since it was chosen.
    const readable = await file
      .slice(0, 1)
      .arrayBuffer()
      .then(
        () => true,
        () => false,
      );
    return readable ? CUT_OFF : failed("invalid_request", "The file has changed. Choose it again.");
  }
}
