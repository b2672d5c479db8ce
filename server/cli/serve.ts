import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { rescheduleIfDaysChanged } from "../billing/reschedule";
import { runDueAccounts } from "../billing/run-due-accounts";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { seedDemoAccounts } from "../sandbox/demo/seed";
import { checkCatalogCoversSubscriptions } from "../startup/check-database";
import { checkSettings } from "../startup/check-settings";
import { listen } from "../startup/http-server";
import { withInstallation } from "../startup/installation";
import { loadPages, type PagesSource } from "../web/load-pages";
import { runWorker } from "../worker/run-worker";
import { tasks } from "../worker/tasks";
import { announce } from "./announce";
import { stopSignal } from "./stop-signal";

export type Roles = { pages: PagesSource | null; worker: boolean };

/** Runs until Ctrl-C or SIGTERM, then lets requests and jobs finish before the database stops. */
export async function serve({ pages, worker }: Roles): Promise<void> {
  checkSettings();
  // On a large machine V8 lets the heap grow fourfold between collections, and keeps the memory.
  setFlagsFromString("--heap-growing-percent=50");
  const signal = stopSignal();
  const stopRequested = once(signal, "abort");
  // Whatever a lost promise was doing is recorded in the database, and the worker picks it up.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "Unhandled rejection"));

  const http = pages && (await listen());
  await withInstallation(async () => {
    await checkCatalogCoversSubscriptions();
    await rescheduleIfDaysChanged();
    if (pages && http) http.answerWith(await loadPages(pages, http.server));
    const { stripe, paypal } = settings();
    const rateLimits = [stripe, paypal].flatMap((provider) => provider?.rateLimit ?? []);
    const work = { tasks, runDueAccounts, rateLimits, giveWay: http?.giveWay };
    const working = worker && runWorker(work, signal);
    announce({ pages: pages !== null, worker });
    // After the announcement, so that a first start answers as soon as any other.
    const seeding =
      pages &&
      seedDemoAccounts(signal).catch((error: unknown) =>
        log.error({ err: error }, "The demo accounts could not be added"),
      );
    await Promise.all([working, seeding, stopRequested.then(() => http?.close())]);
  });
}
