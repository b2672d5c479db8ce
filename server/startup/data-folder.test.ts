import { statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/perseat-process";
import { ensureDataFolder } from "./data-folder";

const folder = temporaryFolder();
afterAll(folder.remove);

test("a missing data folder is made with its parents, and is private", () => {
  const nested = path.join(folder.path, "var/billing");
  ensureDataFolder(nested);
  expect(statSync(nested).mode & 0o777).toBe(0o700);
});

test("a file, or a place that takes no folders, is refused in one line", () => {
  const file = path.join(folder.path, "notes.txt");
  writeFileSync(file, "");
  for (const place of [file, path.join(file, "data"), "/proc/perseat"])
    expect(() => ensureDataFolder(place)).toThrow(`PERSEAT_DATA_DIR is ${place}, which is not`);
});
