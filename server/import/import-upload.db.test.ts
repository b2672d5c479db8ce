import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { LIMITS } from "../domain/limits";
import { db } from "../platform/database";
import { importUpload } from "./import-upload";

const SAMPLE = readFileSync("examples/subscribers.csv", "utf8").split("\n").slice(0, 3).join("\n");
const ACTOR = { kind: "staff", id: "usr_staff", name: "Test Staff" } as const;

let folder;

function upload(run, body, headers = {}) {
  const request = new Request("http://localhost/upload", {
    method: "POST",
    body,
    headers,
    duplex: "half",
  });
  return importUpload(request, { run, ignoreColumns: [] }, ACTOR);
}

const eventsOf = async (response) =>
  (await response.text())
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "upload-test-"));
  vi.stubEnv("TMPDIR", folder);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test("a dry run reports its progress and summary, and keeps nothing", async () => {
  const events = await eventsOf(await upload("dry", SAMPLE));
  expect(events.slice(-2)).toMatchObject([
    { kind: "progress", rows: 2, total: 2 },
    { kind: "summary", created: 2 },
  ]);
  expect([await db().$count(accounts), readdirSync(folder)]).toEqual([0, []]);
});

test("an import finishes after the browser has left", async () => {
  await (await upload("real", SAMPLE)).body.cancel();
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), { timeout: 20_000 });
  expect(await db().$count(accounts)).toBe(2);
});

test("an empty file is a fault", async () => {
  expect(await eventsOf(await upload("dry", null))).toMatchObject([
    { kind: "faults", faults: [{ message: "The file is empty." }] },
  ]);
});

test("too large a file is refused, whether or not it declares its length", async () => {
  const declared = { "content-length": String(LIMITS.importBytes + 1) };
  await expect(upload("dry", "x", declared)).rejects.toThrow("at most 200 MB");
  const undeclared = ReadableStream.from([new Uint8Array(1), new Uint8Array(LIMITS.importBytes)]);
  await expect(upload("dry", undeclared)).rejects.toThrow("at most 200 MB");
  expect(readdirSync(folder)).toEqual([]);
});
