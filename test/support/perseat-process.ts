import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

export type Environment = Record<string, string>;
export type Outcome = { code: number | null; stdout: string; stderr: string };

export type PerseatProcess = {
  child: ChildProcess;
  /** Resolves with what it has printed, once that includes the news that it is ready. */
  ready: () => Promise<string>;
  exited: Promise<Outcome>;
  stop: (signal?: NodeJS.Signals) => Promise<Outcome>;
};

const TSX = pathToFileURL(path.resolve("node_modules/tsx/dist/loader.mjs")).href;
const FROM_SOURCES = ["--import", TSX, path.resolve("server/cli/main.ts")];
export const BUILT = [path.resolve("bin/perseat.js")];

/** Private, and with a space in its name, as real home folders are. */
export function temporaryFolder(): { path: string; remove: () => void } {
  const folder = mkdtempSync(path.join(tmpdir(), "perseat test "));
  return { path: folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** It gets only the settings in `env`, and runs in an empty folder, away from any `.env`. */
export function spawnPerseat(
  args: string[],
  env: Environment,
  entry = FROM_SOURCES,
): PerseatProcess {
  const cwd = temporaryFolder();
  const { PATH = "", TZ = "" } = process.env;
  const inherited: Environment = { PATH, TZ, TSX_TSCONFIG_PATH: path.resolve("tsconfig.json") };
  const child = spawn(process.execPath, [...entry, ...args], {
    cwd: cwd.path,
    env: { ...inherited, ...env } as NodeJS.ProcessEnv,
  });
  const output = { stdout: "", stderr: "" };
  const announced = new Promise<string>((resolve) => {
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text;
        if (text.includes("Perseat is ready")) resolve(output[stream]);
      });
    }
  });
  const exited = once(child, "close")
    .then(([code]) => ({ code, ...output }))
    .finally(cwd.remove);
  const failed = async (): Promise<never> => {
    throw new Error(`perseat ${args.join(" ")} exited: ${(await exited).stderr}`);
  };
  return {
    child,
    exited,
    ready: () => Promise.race([announced, failed()]),
    stop: (signal = "SIGTERM") => {
      child.kill(signal);
      return exited;
    },
  };
}

export function runPerseat(
  args: string[],
  env: Environment = {},
  entry = FROM_SOURCES,
): Promise<Outcome> {
  return spawnPerseat(args, env, entry).exited;
}
