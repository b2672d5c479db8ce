// Brings a fresh or changed checkout up to date. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const BUILD_STAMP = path.join(ROOT, "dist/sources.sha256");

const SOURCE_FOLDERS = [
  "app",
  "client",
  "components",
  "db",
  "emails",
  "public",
  "scripts",
  "server",
  "testing",
];
const ROOT_SOURCES =
  /^(package(-lock)?\.json|tsconfig\.json|proxy\.ts|(next|postcss|tailwind)\.config\.\w+)$/;

/** @param {string} file */
function readJson(file) {
  return JSON.parse(fs.readFileSync(path.join(ROOT, file), "utf8"));
}

/**
 * Progress goes to standard error, so that a command's own output stays clean.
 * @param {string} message
 * @param {string} command
 * @param {string[]} args
 */
function step(message, command, args) {
  console.error(message);
  const shell = command === "npm" && process.platform === "win32";
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Commands that start together take turns. A lock left by a process that has died is ignored.
 * @param {() => void} work
 */
function exclusively(work) {
  const lock = path.join(ROOT, ".preparing");
  while (!tryLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  work();
  fs.rmSync(lock, { force: true });
}

/** @param {string} lock */
function tryLock(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  try {
    const holder = Number(fs.readFileSync(lock, "utf8"));
    if (holder && holder !== process.pid && process.kill(holder, 0)) return false;
  } catch {
    // Its holder has finished or died.
  }
  fs.rmSync(lock, { force: true });
  return false;
}

function isInstalled() {
  // npm writes this file last, so an interrupted install lacks it.
  if (!fs.existsSync(path.join(ROOT, "node_modules/.package-lock.json"))) return false;
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      fs.existsSync(path.join(ROOT, folder, "package.json")) &&
      readJson(`${folder}/package.json`).version === packages[folder].version
    );
  });
}

export function ensureInstalled() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Perseat needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (isInstalled()) return;
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--loglevel=warn"];
  exclusively(() => {
    if (isInstalled()) return;
    step("Installing dependencies (about a minute)...", "npm", ["install", "--no-save", ...flags]);
  });
}

/** By content, as a clone or a copy changes every file's time. */
export function hashOfSources() {
  const inFolders = SOURCE_FOLDERS.filter((folder) =>
    fs.existsSync(path.join(ROOT, folder)),
  ).flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((file) => path.join(folder, file)),
  );
  const files = [...fs.readdirSync(ROOT).filter((file) => ROOT_SOURCES.test(file)), ...inFolders];
  const hash = createHash("sha256");
  for (const file of files.sort()) {
    const isSource = !/\.test\.tsx?$/.test(file) && fs.statSync(path.join(ROOT, file)).isFile();
    if (isSource) hash.update(file).update(fs.readFileSync(path.join(ROOT, file)));
  }
  return hash.digest("hex");
}

export function isBuilt() {
  return fs.existsSync(BUILD_STAMP) && fs.readFileSync(BUILD_STAMP, "utf8") === hashOfSources();
}

export function ensureBuilt() {
  ensureInstalled();
  if (isBuilt()) return;
  exclusively(() => {
    if (isBuilt()) return;
    const args = ["--import", "tsx", "scripts/build.ts"];
    step("Building Perseat (a minute or two, once for each change)...", process.execPath, args);
  });
}

/**
 * Runs a TypeScript file in this process, so that signals reach it directly.
 * @param {string} file
 */
export async function runSource(file) {
  ensureInstalled();
  process.env.TSX_TSCONFIG_PATH = path.join(ROOT, "tsconfig.json");
  await import("tsx");
  await import(new URL(`../${file}`, import.meta.url).href);
}
