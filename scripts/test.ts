import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ensureBrowser } from "./ensure-browser";

type Tally = { passed: number; failed: number };

const reports = fs.mkdtempSync(path.join(tmpdir(), "perseat-reports-"));
const total: Tally = { passed: 0, failed: 0 };
const failedStages: string[] = [];

/** A check is not a test, so it is counted only when it fails. */
function record(name: string, ok: boolean, tests: Tally = { passed: 0, failed: 0 }): boolean {
  total.passed += tests.passed;
  total.failed += ok ? tests.failed : Math.max(tests.failed, 1);
  if (!ok) failedStages.push(name);
  return ok;
}

/** Stages run side by side, so each one's output is printed whole when it ends. */
async function succeeds(
  name: string,
  command: string,
  env: Record<string, string> = {},
): Promise<boolean> {
  console.log(`Started: ${name}`);
  const started = Date.now();
  const child = spawn(command, {
    shell: true,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk: Buffer) => output.push(chunk));
  const [code] = await once(child, "close");
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `\n== ${name}: ${code === 0 ? "ok" : "FAILED"} after ${seconds} s\n${Buffer.concat(output)}`,
  );
  return code === 0;
}

async function check(name: string, command: string): Promise<boolean> {
  return record(name, await succeeds(name, command, { NEXT_TELEMETRY_DISABLED: "1" }));
}

function readReport<Report>(file: string): Report | null {
  return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, "utf8")) as Report) : null;
}

async function vitest(name: string, config: string): Promise<void> {
  const file = path.join(reports, `${name}.json`);
  const ok = await succeeds(
    name,
    `vitest run --config ${config} --reporter default --reporter json --outputFile "${file}"`,
  );
  const report = readReport<{ numPassedTests: number; numFailedTests: number }>(file);
  record(name, ok, { passed: report?.numPassedTests ?? 0, failed: report?.numFailedTests ?? 0 });
}

async function playwright(name: string): Promise<void> {
  const file = path.join(reports, `${name}.json`);
  // An empty PERSEAT_URL keeps the run away from an installation that the shell points to.
  const ok = await succeeds(name, "playwright test --reporter list,json", {
    PLAYWRIGHT_JSON_OUTPUT_FILE: file,
    PERSEAT_URL: "",
  });
  const stats = readReport<{ stats: { expected: number; unexpected: number } }>(file)?.stats;
  record(name, ok, { passed: stats?.expected ?? 0, failed: stats?.unexpected ?? 0 });
}

async function checkSources(): Promise<void> {
  await check("lint", "npm run -s lint");
  await check("format", "prettier --check .");
  await check("types", "npm run -s typecheck");
  await check("unused code", "npm run -s unused");
}

const unitTests = vitest("unit and database tests", "vitest.config.ts");
const building = check("build", "npm run -s prepare");
const hasBrowser = record("browser", await ensureBrowser());
const built = await building;
await Promise.all([unitTests, checkSources()]);
if (built) {
  await Promise.all([
    hasBrowser && playwright("browser tests"),
    vitest("package tests", "test/built/vitest.config.ts"),
  ]);
}
fs.rmSync(reports, { recursive: true });

if (failedStages.length > 0) console.log(`\nFailed: ${failedStages.join(", ")}`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
