import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ensureBrowser } from "./ensure-browser";

type Tally = { passed: number; failed: number };
type Stage = { name: string; needs?: string[]; run: () => Tally };

const reports = fs.mkdtempSync(path.join(tmpdir(), "perseat-reports-"));

function succeeds(command: string, env: Record<string, string> = {}): boolean {
  const options = { shell: true, stdio: "inherit", env: { ...process.env, ...env } } as const;
  return spawnSync(command, options).status === 0;
}

/** A check is not a test, so it is counted only when it fails. */
function check(passes: boolean): Tally {
  return { passed: 0, failed: passes ? 0 : 1 };
}

/** A runner that exits with an error counts as a failure, even if no single test does. */
function tally<Report>(ok: boolean, file: string, count: (report: Report) => Tally): Tally {
  if (!fs.existsSync(file)) return check(false);
  const { passed, failed } = count(JSON.parse(fs.readFileSync(file, "utf8")) as Report);
  fs.rmSync(file);
  return { passed, failed: ok ? failed : Math.max(failed, 1) };
}

function vitest(config: string): Tally {
  const file = path.join(reports, "vitest.json");
  const ok = succeeds(
    `vitest run --config ${config} --reporter default --reporter json --outputFile "${file}"`,
  );
  return tally(ok, file, (report: { numPassedTests: number; numFailedTests: number }) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
  }));
}

function playwright(): Tally {
  const file = path.join(reports, "playwright.json");
  // An empty PERSEAT_URL keeps the run away from an installation that the shell points to.
  const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: file, PERSEAT_URL: "" };
  const ok = succeeds("playwright test --reporter list,json", env);
  return tally(ok, file, ({ stats }: { stats: { expected: number; unexpected: number } }) => ({
    passed: stats.expected,
    failed: stats.unexpected,
  }));
}

const STAGES: Stage[] = [
  { name: "browser", run: () => check(ensureBrowser()) },
  { name: "lint", run: () => check(succeeds("npm run -s lint")) },
  { name: "format", run: () => check(succeeds("prettier --check .")) },
  {
    name: "types",
    run: () => check(succeeds("npm run -s typecheck", { NEXT_TELEMETRY_DISABLED: "1" })),
  },
  { name: "unit and database tests", run: () => vitest("vitest.config.ts") },
  { name: "build", run: () => check(succeeds("npm run -s prepare")) },
  { name: "browser tests", needs: ["browser", "build"], run: playwright },
  { name: "package tests", needs: ["build"], run: () => vitest("test/built/vitest.config.ts") },
];

const total: Tally = { passed: 0, failed: 0 };
const failedStages: string[] = [];
for (const { name, needs = [], run } of STAGES) {
  const blocker = needs.find((stage) => failedStages.includes(stage));
  console.log(`\n== ${name}${blocker ? `: not run, as ${blocker} failed` : ""}`);
  if (blocker) continue;
  const { passed, failed } = run();
  total.passed += passed;
  total.failed += failed;
  if (failed > 0) failedStages.push(name);
}
fs.rmSync(reports, { recursive: true });

if (failedStages.length > 0) console.log(`\nFailed: ${failedStages.join(", ")}`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
