const KEY = Symbol.for("perseat.processWide");

/** One value for the whole process, although Next.js and the CLI each bundle their own modules. */
export function processWide<T>(name: string, create: () => T): T {
  const scope = globalThis as { [KEY]?: Map<string, unknown> };
  const values = (scope[KEY] ??= new Map());
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as T;
}
