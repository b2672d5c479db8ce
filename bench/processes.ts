import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { bundle } from "../scripts/bundle";
import { freePort } from "../server/startup/free-port";
import { PACKAGE_ROOT } from "../server/startup/package-root";

type Environment = Record<string, string>;

/** `stop` and `finished` answer with what it printed on standard output. */
export type Running = {
  pid: number;
  ready: Promise<unknown>;
  finished: Promise<string>;
  stop: () => Promise<string>;
};

const PERSEAT = path.join(PACKAGE_ROOT, "bin/perseat.js");
const PROGRAMS = ["issue", "collect"] as const;
/** Inside node_modules, so that the packages which stay out of the bundle are found. */
const BUNDLES = path.join(PACKAGE_ROOT, "node_modules/.cache/perseat-bench");

const running = new Set<ChildProcess>();

function start(args: string[], env: Environment): Running {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  running.add(child);
  const output = { stdout: "", stderr: "" };
  const announced = new Promise<void>((resolve) => {
    for (const stream of ["stdout", "stderr"] as const)
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text;
        if (text.includes("is ready")) resolve();
      });
  });
  const finished = once(child, "close").then(([code]) => {
    running.delete(child);
    if (code !== 0 || /"level":"(error|fatal)"/.test(output.stderr))
      throw new Error(`${args.join(" ")} failed:\n${output.stdout}${output.stderr.slice(0, 4000)}`);
    return output.stdout;
  });
  const ready = Promise.race([announced, finished]);
  // Whoever waits for it gets the error.
  ready.catch(() => {});
  return { pid: child.pid!, ready, finished, stop: () => (child.kill(), finished) };
}

export function runPerseat(command: string, databaseUrl: string): Promise<string> {
  return start([PERSEAT, command], { DATABASE_URL: databaseUrl }).finished;
}

/** The built app, as a vendor runs it. */
export async function startPerseat(
  command: "start" | "web" | "worker",
  databaseUrl: string,
  env: Environment = {},
): Promise<Running & { url: string }> {
  const port = await freePort();
  const perseat = start([PERSEAT, command], { ...env, DATABASE_URL: databaseUrl, PORT: `${port}` });
  await perseat.ready;
  return { ...perseat, url: `http://127.0.0.1:${port}` };
}

/** They are bundled as the CLI is, so that the same code is measured. */
export function bundlePrograms(): Promise<void> {
  fs.rmSync(BUNDLES, { recursive: true, force: true });
  const sources = PROGRAMS.map((name) => path.join(PACKAGE_ROOT, `bench/programs/${name}.ts`));
  return bundle(sources, BUNDLES);
}

export function startProgram(
  name: (typeof PROGRAMS)[number],
  databaseUrl: string,
  env: Environment = {},
): Running {
  return start([path.join(BUNDLES, `${name}.js`)], {
    ...env,
    NODE_ENV: "production",
    DATABASE_URL: databaseUrl,
    PERSEAT_FONTS_DIR: path.join(PACKAGE_ROOT, "dist/fonts"),
  });
}

export async function stopAll(): Promise<void> {
  await Promise.all([...running].map((child) => (child.kill("SIGKILL"), once(child, "close"))));
}
