import { log } from "../platform/log";

const GRACE_MS = 25_000;

/** Aborts on Ctrl-C or SIGTERM. Repeats are ignored, because npm passes each signal on again. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  controller.signal.addEventListener("abort", () => {
    setTimeout(() => {
      log.error(
        "Work was still under way at the deadline for stopping. It resumes at the next start.",
      );
      process.exit(1);
    }, GRACE_MS).unref();
  });
  return controller.signal;
}
