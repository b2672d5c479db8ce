import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { pdfText } from "../support/pdf-text";
import { runPerseat, spawnPerseat, temporaryFolder } from "../support/perseat-process";
import { API_KEY, buyAndRenew, freeAddress } from "./main-job";

const folder = temporaryFolder();
const entry = [path.join(folder.path, "node_modules/.bin/perseat")];
const run = (command: string, args: string[], cwd = folder.path) =>
  promisify(execFile)(command, args, { cwd });

beforeAll(async () => {
  await run("npm", ["pack", "--silent", "--pack-destination", folder.path], ".");
  const [tarball] = readdirSync(folder.path);
  writeFileSync(path.join(folder.path, "package.json"), '{ "type": "module" }');
  await run("npm", [
    "install",
    "--ignore-scripts",
    "--prefer-offline",
    "--no-audit",
    `./${tarball}`,
  ]);
});
afterAll(folder.remove);

test("installed outside the checkout, it sells seats, renews them and writes the PDF", async () => {
  const { url, PORT, perseat } = await freeAddress();
  const env = { PORT, PERSEAT_API_KEY: API_KEY, PERSEAT_DATA_DIR: path.join(folder.path, "data") };
  const app = spawnPerseat(["start"], env, entry);
  onTestFinished(async () => void (await app.stop()));
  await app.ready();

  const account = await buyAndRenew(perseat);
  const [renewal] = await account.invoices();
  const headers = { authorization: `Bearer ${API_KEY}` };
  const pdf = await fetch(`${url}/api/v1/invoices/${renewal.id}/pdf`, { headers });
  const text = await pdfText(await pdf.arrayBuffer());
  expect(text).toContain(renewal.number);
  expect(text).toContain("36.00");
  expect(await account.emails("order_confirmation")).toMatchObject([
    { html: expect.stringContaining("36.00") },
  ]);

  const page = await (await fetch(`${url}/sign-in`)).text();
  const [stylesheet] = /\/_next\/static\/[^"]+\.css/.exec(page) ?? [];
  const standIns = readdirSync("server/sandbox/stripe/browser").filter((name) =>
    /\.(js|css)$/.test(name),
  );
  for (const file of [
    stylesheet,
    "/logo.svg",
    ...standIns.map((name) => `/sandbox/stripe/${name}`),
  ])
    expect((await fetch(`${url}${file}`)).status, file).toBe(200);
  expect(await app.stop()).toMatchObject({ code: 0, stderr: "" });
});

test("every command has help", async () => {
  const { stdout } = await runPerseat(["--help"], {}, entry);
  const commands = stdout.split("Commands:")[1].match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  expect(commands).toEqual(
    expect.arrayContaining([
      "start",
      "web",
      "worker",
      "staff",
      "doctor",
      "backup",
      "restore",
      "import",
    ]),
  );
  for (const command of commands) {
    const help = await runPerseat([command, "--help"], {}, entry);
    expect(help).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Usage: perseat ${command}`),
    });
  }
});

test("perseat/client runs and has types", async () => {
  const source = `import { Perseat } from "perseat/client";
    const perseat = new Perseat({ url: "http://localhost", apiKey: "key" });
    console.log(typeof perseat.createAccount);`;
  writeFileSync(path.join(folder.path, "host.js"), source);
  expect((await run(process.execPath, ["host.js"])).stdout).toBe("function\n");

  writeFileSync(
    path.join(folder.path, "host.ts"),
    `${source}\n// @ts-expect-error\nperseat.createAccount({ name: 1 });`,
  );
  const tsc = path.resolve("node_modules/typescript/bin/tsc");
  await run(process.execPath, [tsc, "--noEmit", "--strict", "--module", "nodenext", "host.ts"]);
});
