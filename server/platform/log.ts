import pino from "pino";
import { redact } from "./redact";

export const LOG_LEVELS = [...Object.keys(pino.levels.values), "silent"];

const level = process.env.LOG_LEVEL?.trim().toLowerCase() ?? "";

/** JSON lines on standard error, which leaves standard output to a command's own result. */
export const log = pino(
  {
    level: LOG_LEVELS.includes(level) ? level : "info",
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError, error: describeError },
    hooks: { streamWrite: redact },
  },
  process.stderr,
);

/** Only these fields: SDK and query errors also carry request headers and parameters. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack, cause, code } = error as NodeJS.ErrnoException;
  return {
    name,
    message,
    code,
    stack,
    cause: depth < 3 ? describeError(cause, depth + 1) : undefined,
  };
}
