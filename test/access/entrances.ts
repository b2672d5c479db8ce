import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export type Entrance = {
  /** `page /staff`, `layout /staff`, `GET /api/health` or `action /staff/actions retryJobAction`. */
  name: string;
  kind: "page" | "layout" | "route" | "action";
  /** With its parameters in brackets. */
  pattern: string;
  method: string;
  handler: (...args: any[]) => any;
};

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];
const KIND_BY_FILE = { page: "page", layout: "layout", route: "route" };

/** Everything that Next.js would let a request reach, found as it does: by file name and directive. */
export async function findEntrances(): Promise<Entrance[]> {
  const files = ["app", "components", "server"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const entrances = [];
  for (const file of files.filter((name) => /\.tsx?$/.test(name)).sort())
    entrances.push(...(await entrancesIn(file)));
  return entrances;
}

async function entrancesIn(file: string): Promise<Entrance[]> {
  const source = readFileSync(file, "utf8");
  if (/^\s+["']use server["']/m.test(source))
    throw new Error(`${file} has an inline server action. Export it from a "use server" file.`);
  const isActions = /^["']use server["']/m.test(source);
  const kind = isActions
    ? "action"
    : file.startsWith("app/") && KIND_BY_FILE[path.parse(file).name];
  if (!kind) return [];

  const folders = path.dirname(file).split("/").slice(1);
  const pattern = `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`;
  const exported = await import(/* @vite-ignore */ path.resolve(file));
  const entrance = (name, method, handler) => ({ name, kind, pattern, method, handler });
  if (kind === "action")
    return Object.entries(exported).map(([name, action]) =>
      entrance(`action ${pattern} ${name}`, "POST", action),
    );
  if (kind === "route")
    return METHODS.filter((method) => exported[method]).map((method) =>
      entrance(`${method} ${pattern}`, method, exported[method]),
    );
  return [entrance(`${kind} ${pattern}`, "GET", exported.default)];
}

/** For `test.each`, which would cut a `$name` short. */
export const byName = (entrances: Entrance[]) => entrances.map((one) => [one.name, one] as const);
