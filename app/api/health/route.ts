import { sqlClient } from "@/server/platform/database";
import { log } from "@/server/platform/log";
import { settings } from "@/server/platform/settings";

export const dynamic = "force-dynamic";

const PATIENCE_MS = 5000;

/** The server passes on no request until start-up is done, so only the database is left to ask. */
export async function GET(): Promise<Response> {
  const healthy = await databaseAnswers();
  return Response.json(
    { status: healthy ? "ok" : "database_unreachable", mode: settings().mode },
    { status: healthy ? 200 : 503, headers: { "Cache-Control": "no-store" } },
  );
}

function databaseAnswers(): Promise<boolean> {
  return new Promise((resolve) => {
    const deadline = setTimeout(resolve, PATIENCE_MS, false);
    sqlClient()`select 1`
      .then(() => resolve(true))
      .catch((error: unknown) => {
        log.warn({ err: error }, "The health check cannot reach the database");
        resolve(false);
      })
      .finally(() => clearTimeout(deadline));
  });
}
