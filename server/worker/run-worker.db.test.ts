import { expect, onTestFinished, test, vi } from "vitest";
import { db, sqlClient } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { releaseJobsOfDeadWorkers } from "./job-runner";
import { runWorker, type Work } from "./run-worker";

const eventually = (assertion: () => unknown) => vi.waitFor(assertion, 60_000);
const queueEmail = (emailId: string) =>
  enqueue(db(), [{ name: "send-email", payload: { emailId } }]);
const jobs = () => sqlClient()`select locked_by from graphile_worker.jobs`;

function startWorker(work: Partial<Work> = {}) {
  const sent: string[] = [];
  const controller = new AbortController();
  const tasks: Work["tasks"] = { "send-email": async ({ emailId }) => void sent.push(emailId) };
  const running = runWorker({ tasks, runDueAccounts: async () => 0, ...work }, controller.signal);
  const stop = () => {
    controller.abort();
    return running;
  };
  onTestFinished(stop);
  return { sent, stop };
}

test("a job that a dead worker held is run by the next one", async () => {
  await queueEmail("held");
  await sqlClient()`update graphile_worker._private_jobs set locked_by = 'pool-dead', locked_at = now()`;
  const { sent } = startWorker();
  await eventually(() => expect(sent).toEqual(["held"]));
});

test("a live worker keeps its job, and finishes it before stopping", async () => {
  let finish: (() => void) | undefined;
  const { stop } = startWorker({
    tasks: { "send-email": () => new Promise((done) => (finish = done)) },
  });
  await queueEmail("slow");
  await eventually(() => expect(finish).toBeDefined());

  const stopped = stop();
  await releaseJobsOfDeadWorkers();
  expect(await jobs()).toEqual([{ locked_by: expect.any(String) }]);
  finish!();
  await stopped;
  expect(await jobs()).toEqual([]);
});

test("after losing every connection, it goes on under a new lock", async () => {
  const locks = () => sqlClient()`
    select objid from pg_locks join pg_database on database = oid
    where locktype = 'advisory' and datname = current_database()`;
  const { sent } = startWorker();
  await eventually(async () => expect(await locks()).toHaveLength(1));
  const [before] = await locks();

  await sqlClient()`
    select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid()`;
  await eventually(async () =>
    expect(await locks()).toEqual([expect.not.objectContaining(before)]),
  );
  await queueEmail("later");
  await eventually(() => expect(sent).toEqual(["later"]));
});

test("billing goes on after a batch fails", async () => {
  const runDueAccounts = vi
    .fn()
    .mockRejectedValueOnce(new Error("lost"))
    .mockResolvedValueOnce(5)
    .mockResolvedValue(0);
  startWorker({ runDueAccounts });
  await eventually(() => expect(runDueAccounts.mock.calls.length).toBeGreaterThanOrEqual(3));
});
