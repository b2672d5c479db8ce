import { expect, onTestFinished, test, vi } from "vitest";
import { subscribedAccount } from "../../test/support/accounts";
import { runDueAccounts } from "../billing/run-due-accounts";
import { db, sqlClient } from "../platform/database";
import { enqueue, isBacklog } from "../platform/jobs";
import { releaseJobsOfDeadWorkers } from "./job-runner";
import { runWorker, type Work } from "./run-worker";

const eventually = (assertion: () => unknown) => vi.waitFor(assertion, 60_000);
const queueEmail = (emailId: string) =>
  enqueue(db(), [{ name: "send-email", payload: { emailId } }]);
const jobs = () => sqlClient()`select locked_by from graphile_worker.jobs`;

const SLOTS = 4;

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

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
  // Chores take such locks too, but only inside a transaction.
  const locks = () => sqlClient()`
    select objid from pg_locks join pg_stat_activity using (pid)
    where locktype = 'advisory' and datname = current_database() and query like 'select pg_advisory_lock(%'`;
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

test("a job waits for the requests that its process is answering", async () => {
  const { opened: answered, open: answer } = gate();
  const giveWay = vi.fn(() => answered);
  const runDueAccounts = vi.fn(async () => 0);
  await queueEmail("patient");
  const { sent } = startWorker({ giveWay, runDueAccounts });
  await eventually(() => expect(giveWay).toHaveBeenCalledTimes(2));
  expect(sent).toEqual([]);
  expect(runDueAccounts).not.toHaveBeenCalled();

  answer();
  await eventually(() => expect(sent).toEqual(["patient"]));
});

test("a billing run's charges come after other jobs, however long they have waited", async () => {
  const account = await subscribedAccount({ at: null });
  await sqlClient()`
    update subscriptions set anchor_at = anchor_at - interval '40 days',
      period_start = period_start - interval '40 days', period_end = now() - interval '1 day'`;
  await sqlClient()`update accounts set next_due_at = now() - interval '1 day'`;
  await sqlClient()`delete from graphile_worker._private_jobs`;
  await runDueAccounts();
  const renewal = (await account.read()).openPayment!.id;
  await sqlClient()`
    select graphile_worker.add_job(task_identifier, ${JSON.stringify({ paymentId: renewal })}::text::json, priority => priority, run_at => run_at)
    from graphile_worker.jobs, generate_series(1, 99) where task_identifier = 'advance-payment'`;
  await queueEmail("password reset");
  await enqueue(db(), [{ name: "advance-payment", payload: { paymentId: "a customer's" } }]);

  const started: string[] = [];
  const { opened, open } = gate();
  const note = (id: string) => (started.push(isBacklog() ? `backlog ${id}` : id), opened);
  startWorker({
    tasks: {
      "send-email": ({ emailId }) => note(emailId),
      "advance-payment": ({ paymentId }) => note(paymentId),
    },
  });
  await eventually(() => expect(started).toHaveLength(SLOTS));
  const first = [...started];
  open();
  expect(first).toEqual(expect.arrayContaining(["password reset", "a customer's"]));
  await eventually(async () => expect(await jobs()).toEqual([]));
  expect(started.filter((id) => id === `backlog ${renewal}`)).toHaveLength(100);
});

test("a worker that stops amid a backlog finishes its jobs, and leaves the others untouched", async () => {
  for (let count = 0; count < SLOTS + 5; count++) await queueEmail("one of many");
  const { opened, open } = gate();
  const send = vi.fn(() => opened);
  const { stop } = startWorker({ tasks: { "send-email": send } });
  await eventually(() => expect(send).toHaveBeenCalledTimes(SLOTS));

  const stopped = stop();
  await releaseJobsOfDeadWorkers();
  open();
  await stopped;
  const left =
    await sqlClient()`delete from graphile_worker._private_jobs returning locked_by, attempts`;
  expect([...left]).toEqual(Array(5).fill({ locked_by: null, attempts: 0 }));
});
