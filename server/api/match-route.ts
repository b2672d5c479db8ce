import { Refusal } from "../domain/refusal";
import { idSchema } from "../domain/text";
import type { Route } from "./route";

export type Match = { route: Route; params: Record<string, string> };

const patterns = new Map<string, RegExp>();

function patternOf(path: string): RegExp {
  let pattern = patterns.get(path);
  if (!pattern) {
    pattern = new RegExp(`^${path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
    patterns.set(path, pattern);
  }
  return pattern;
}

export function paramNames(path: string): string[] {
  return path.match(/(?<=\{)\w+/g) ?? [];
}

/** A fixed segment wins over a parameter: `/sms/export` is not the message `export`. */
export function matchRoute(routes: Route[], method: string, path: string): Match {
  const candidates = routes.filter((route) => patternOf(route.path).test(path));
  if (candidates.length === 0) throw new Refusal("not_found", "There is no such route.");

  const fewest = Math.min(...candidates.map((route) => paramNames(route.path).length));
  const closest = candidates.filter((route) => paramNames(route.path).length === fewest);
  const route = closest.find((route) => route.method === (method === "HEAD" ? "GET" : method));
  if (!route) {
    const allow = closest.map((route) => route.method);
    throw new Refusal("method_not_allowed", `This route takes ${allow.join(", ")}.`, {
      extra: { allow },
    });
  }

  const params = { ...patternOf(route.path).exec(path)?.groups };
  for (const [name, value] of Object.entries(params)) {
    if (!idSchema.safeParse(value).success)
      throw new Refusal("not_found", `Nothing was found for that ${name}.`);
  }
  return { route, params };
}
