import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { Perseat } from "../../client";
import { TestAccount } from "../../testing/test-account";
import { liveEnvironment } from "../support/live-settings";
import { startMailServer } from "../support/mail-server";
import {
  BUILT,
  type Environment,
  runPerseat,
  spawnPerseat,
  temporaryFolder,
} from "../support/perseat-process";
import { API_KEY, buyAndRenew, freeAddress } from "./main-job";

const folder = temporaryFolder();
const dataDir = (name: string) => ({ PERSEAT_DATA_DIR: path.join(folder.path, name) });
afterAll(folder.remove);

async function start(command: string, env: Environment) {
  const app = spawnPerseat([command], env, BUILT);
  onTestFinished(async () => void (await app.stop()));
  return { ...app, printed: await app.ready() };
}

test("after kill -9 it starts again with its data and its key, and Ctrl-C stops Postgres too", async () => {
  const { url, PORT } = await freeAddress();
  const env = { PORT, ...dataDir("killed") };
  const first = await start("start", env);
  const apiKey = /API key +(\S+)/.exec(first.printed)![1];
  const perseat = new Perseat({ url, apiKey });
  const account = await buyAndRenew(perseat);

  await first.stop("SIGKILL");
  const second = await start("start", env);
  expect(await account.invoices()).toHaveLength(2);

  expect(await second.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
  expect(existsSync(path.join(env.PERSEAT_DATA_DIR, "postgres/data/postmaster.pid"))).toBe(false);
});

test("a separate worker sends what the web process queued", async () => {
  const mail = await startMailServer();
  onTestFinished(mail.stop);
  const { PORT, perseat } = await freeAddress();
  const env = {
    PORT,
    PERSEAT_API_KEY: API_KEY,
    SMTP_URL: `smtp://127.0.0.1:${mail.port}`,
    ...dataDir("split"),
  };
  await start("web", env);
  const { admin } = await TestAccount.create(perseat, { subscription: { seats: { meetings: 1 } } });
  const sent = () => JSON.stringify(mail.received).includes(admin.email);
  expect(sent()).toBe(false);

  await start("worker", env);
  await vi.waitFor(() => expect(sent()).toBe(true), 60_000);
});

test("a busy port or a bad setting is one line", async () => {
  const { PORT } = await freeAddress();
  await start("web", { PORT, ...dataDir("split") });
  const failure = (line: string) => ({ code: 1, stdout: "", stderr: `${line}\n` });

  expect(await runPerseat(["start"], { PORT }, BUILT)).toEqual(
    failure(`Port ${PORT} is already in use. Stop what is using it, or set PORT to another.`),
  );
  expect(await runPerseat(["start"], { PERSEAT_MODE: "prod" }, BUILT)).toEqual(
    failure("PERSEAT_MODE must be sandbox or live."),
  );
});

test("live mode logs JSON, serves no sandbox, guards its metrics and keeps its database", async () => {
  const { url, PORT } = await freeAddress();
  const env = {
    ...liveEnvironment(folder.path),
    PORT,
    PERSEAT_API_KEY: API_KEY,
    ...dataDir("live"),
  };
  const app = await start("start", env);
  const headers = { authorization: `Bearer ${API_KEY}` };

  expect(await (await fetch(`${url}/api/health`)).json()).toEqual({ status: "ok", mode: "live" });
  expect((await fetch(`${url}/api/metrics`)).status).toBe(401);
  expect(await (await fetch(`${url}/api/metrics`, { headers })).text()).toContain(
    "perseat_due_accounts 0",
  );
  for (const route of ["/sandbox/stripe/stripe.js", "/sandbox/paypal/sdk.js"])
    expect((await fetch(`${url}${route}`)).status, route).toBe(404);

  const { code, stdout, stderr } = await app.stop();
  expect({ code, stdout }).toEqual({ code: 0, stdout: "" });
  expect(JSON.parse(stderr)).toMatchObject({
    level: "info",
    mode: "live",
    msg: "Perseat is ready",
  });

  const sandbox = await runPerseat(["worker"], dataDir("live"), BUILT);
  expect(sandbox).toMatchObject({ code: 1, stderr: expect.stringContaining("made in live mode") });
});

test("behind an HTTPS proxy, an action that redirects answers with the next page", async () => {
  const { url, PORT } = await freeAddress();
  const PERSEAT_URL = "https://billing.vendor.example";
  const app = await start("web", { PORT, PERSEAT_URL, ...dataDir("split") });
  const manifest = readFileSync("dist/web/.next/server/server-reference-manifest.json", "utf8");
  const { node: actions } = JSON.parse(manifest);
  const signOut = Object.keys(actions).find((id) => actions[id].exportedName === "signOutAction");

  const response = await fetch(`${url}/sign-in`, {
    method: "POST",
    headers: { "next-action": signOut, origin: PERSEAT_URL, "x-forwarded-proto": "https" },
    body: JSON.stringify([{ input: null, key: "a-key" }]),
  });
  expect(await response.text()).toContain("Manage your seats");
  expect(await app.stop()).toMatchObject({ code: 0, stderr: "" });
});

test("a .env file, even with a byte-order mark, supplies the settings that the environment lacks", async () => {
  const cwd = path.join(folder.path, "with-env-file");
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, ".env"), "\uFEFFLOG_LEVEL=loud\nPORT=none\n");
  const options = { cwd, env: { PORT: "3000" } };
  const doctor = promisify(execFile)(process.execPath, [...BUILT, "doctor"], options);
  await expect(doctor).rejects.toMatchObject({
    stdout: expect.stringMatching(/^FAIL +Settings +LOG_LEVEL must be [^\n]+\n$/),
  });
});
