import fc from "fast-check";

const AWKWARD_TEXT = [
  "",
  " ",
  "\0",
  "\ud800",
  "constructor",
  "__proto__",
  "'; --",
  "x".repeat(5000),
  "0000-00-00T00:00:00Z",
  "0000-01-01T00:00:00Z",
  "2026-02-30",
  "-1",
  "1e99",
];
export const text = fc.oneof(fc.constantFrom(...AWKWARD_TEXT), fc.string({ unit: "binary" }));
export const value = fc.oneof(
  text,
  fc.constantFrom(null, true, -1, 0, 0.5, 2 ** 31, 2 ** 53, 1e308),
  fc.dictionary(text, fc.constantFrom(1, null, [], {}), { maxKeys: 2 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The valid value with one part of it, at any depth, replaced or renamed. */
export function damaged(valid: unknown): fc.Arbitrary<unknown> {
  if (typeof valid !== "object" || valid === null) return value;
  if (Array.isArray(valid))
    return fc.oneof(
      value,
      damaged(valid[0]).map((item) => [item]),
    );
  const parts = Object.entries(valid).map(([key, member]) => ({
    weight: 4,
    arbitrary: damaged(member).map((replacement) => ({ ...valid, [key]: replacement })),
  }));
  const renamed = text.map((key) => ({ ...valid, [key]: Object.values(valid)[0] ?? 1 }));
  return fc.oneof({ weight: 1, arbitrary: value }, { weight: 1, arbitrary: renamed }, ...parts);
}
