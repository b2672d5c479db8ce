import path from "node:path";
import { expect, test } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { fileSaver, subscriberRow, toCsv, toGrid } from "../../test/support/import-files";
import { runPerseat } from "../../test/support/perseat-process";
import { databaseUrl, db } from "../platform/database";

const save = fileSaver();
const SLOW = { timeout: 60_000 };
const runImport = (...args) => runPerseat(["import", ...args], { DATABASE_URL: databaseUrl() });

test("a refused file exits with 1 and names the flags that settle it", SLOW, async () => {
  const file = save(
    toCsv(toGrid([subscriberRow(1, { next_billing_at: "03/04/2099", status: "" })])),
  );

  const refused = await runImport(file, "--ignore-column", "status");
  expect(refused).toMatchObject({ code: 1, stdout: "" });
  expect(refused.stderr).toBe(
    'Row 2, column next_billing_at: "03/04/2099" is ambiguous: the day or the month may come first. Settle it with --date-order dmy|mdy.\nNothing was imported.\n',
  );

  const dry = await runImport(
    file,
    "--ignore-column",
    "status",
    "--date-order",
    "dmy",
    "--dry-run",
  );
  expect(dry.stdout).toMatch(/^Dry run.*Earliest renewal +Apr 3, 2099/s);
  expect(await db().$count(accounts)).toBe(0);
});

test("the sample file imports", SLOW, async () => {
  const { code, stdout } = await runImport(path.resolve("examples/subscribers.csv"));
  expect(code).toBe(0);
  // 3 × 12.00 + 20.00, then 25 × 1,080.50 ÷ 12, then 2 × 20.00.
  expect(stdout).toMatch(/Monthly recurring revenue +USD 2,347\.04/);
  expect(await db().$count(accounts)).toBe(3);
});
