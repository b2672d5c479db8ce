import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { z } from "zod";
import { LIMITS } from "../domain/limits";
import { Refusal } from "../domain/refusal";
import { lineSchema } from "../domain/text";
import type { Actor } from "../domain/types";
import { log } from "../platform/log";
import type { ImportFault } from "./faults";
import { type ImportOptions, type ImportProgress, importSubscribers } from "./import-subscribers";
import { summaryLines } from "./summary";

export const uploadOptionsSchema = z.strictObject({
  run: z.enum(["dry", "real"], { error: "Choose dry or real." }),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  decimalMark: z.enum(["point", "comma"]).optional(),
  encoding: lineSchema().optional(),
  sheet: lineSchema().optional(),
  ignoreColumns: z.array(lineSchema()).max(200),
});

/** One line of the answer. Any number of `progress` are followed by one of the others. */
export type ImportEvent =
  | ({ kind: "progress" } & ImportProgress)
  | { kind: "summary"; created: number; lines: [label: string, value: string][] }
  | { kind: "faults"; faults: ImportFault[] }
  | { kind: "error" };

/** Refuses on the declared length where there is one, and else as soon as the limit is passed. */
async function receive({ headers, body }: Request, file: string): Promise<void> {
  const tooLarge = new Refusal(
    "too_large",
    `The file may be at most ${LIMITS.importBytes / 1024 / 1024} MB. Split it.`,
  );
  if (Number(headers.get("content-length")) > LIMITS.importBytes) throw tooLarge;
  const handle = await open(file, "wx");
  try {
    let size = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.byteLength;
      if (size > LIMITS.importBytes) throw tooLarge;
      await handle.appendFile(chunk);
    }
  } finally {
    await handle.close();
  }
}

async function outcomeOf(file: string, options: ImportOptions): Promise<ImportEvent> {
  try {
    const result = await importSubscribers(file, options);
    return result.ok
      ? { kind: "summary", created: result.summary.created, lines: summaryLines(result.summary) }
      : { kind: "faults", faults: result.faults };
  } catch (error) {
    log.error({ err: error }, "An import failed");
    return { kind: "error" };
  }
}

/**
 * Imports the request's body, and answers with a line of JSON for each event. Nothing is kept
 * between a dry run and the real one, so each may reach another web process.
 */
export async function importUpload(
  request: Request,
  { run, ...options }: z.output<typeof uploadOptionsSchema>,
  actor: Actor,
): Promise<Response> {
  const folder = await mkdtemp(path.join(tmpdir(), "perseat-import-"));
  const file = path.join(folder, "upload");
  const removeFile = (): Promise<void> => rm(folder, { recursive: true, force: true });
  await receive(request, file).catch(async (error: unknown) => {
    await removeFile();
    throw error;
  });

  // An import outlives a browser that leaves.
  let listening = true;
  const events = new ReadableStream<string>({
    async start(controller) {
      const send = (event: ImportEvent): void => {
        if (listening) controller.enqueue(`${JSON.stringify(event)}\n`);
      };
      const onProgress = (progress: ImportProgress): void =>
        send({ kind: "progress", ...progress });
      const outcome = await outcomeOf(file, {
        ...options,
        dryRun: run === "dry",
        actor,
        onProgress,
      });
      await removeFile();
      send(outcome);
      if (listening) controller.close();
    },
    cancel: () => void (listening = false),
  });
  return new Response(events.pipeThrough(new TextEncoderStream()), {
    headers: { "Content-Type": "application/x-ndjson", "X-Accel-Buffering": "no" },
  });
}
