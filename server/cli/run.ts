import { log } from "../platform/log";

/** Errors whose message is written for the person at the terminal. */
const EXPLAINED = ["SetupError", "Refusal"];

/** Runs a command to its end and exits. A known fault is one line, and anything else is logged. */
export async function runToExit(command: () => Promise<unknown>): Promise<never> {
  try {
    await command();
  } catch (error) {
    process.exitCode = 1;
    const { name, message, path } = error as NodeJS.ErrnoException;
    if (EXPLAINED.includes(name)) process.stderr.write(`${message}\n`);
    else if (path) process.stderr.write(`Cannot use a file or folder: ${message}\n`);
    else log.fatal({ err: error }, "Perseat stopped on an unexpected error");
  }
  for (const stream of [process.stdout, process.stderr])
    await new Promise((flushed) => stream.write("", flushed));
  // Next.js and the SDKs keep timers and sockets that would hold the process open.
  process.exit();
}
