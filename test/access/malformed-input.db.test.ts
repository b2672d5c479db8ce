import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { damaged, text } from "../support/malformed";
import { byName, type Entrance, findEntrances } from "./entrances";
import { type Rule, rulesFor } from "./rules";
import { everythingStored, PDF, setScene } from "./scene";
import { visit } from "./visit";

const SEED = 20260902;
const RUNS = { action: 12, route: 10, page: 5 };

// The API's routes have a test of their own, and a layout takes no more than its pages do.
const entrances = (await findEntrances()).filter(
  ({ kind, pattern }) => kind !== "layout" && !pattern.startsWith("/api/v1"),
);
let scene: Awaited<ReturnType<typeof setScene>>;
let rules: Record<string, Rule>;

beforeAll(async () => {
  vi.stubEnv("PERSEAT_DEMO", "off");
  scene = await setScene();
  rules = rulesFor(scene.ids);
});

/** A URL cannot carry half a surrogate pair. */
const urlText = text.map((given) => given.toWellFormed());

const parametersOf = ({ pattern }: Entrance) =>
  [...pattern.matchAll(/(\w+)\]/g)].map(([, name]) => name);

const withParameter = (rule: Rule, name: string, id: string) => ({
  ...rule,
  params: { ...rule.params, [name]: id },
});

const withQuery = (rule: Rule, name: string, value: string | string[]) => ({
  ...rule,
  query: { ...rule.query, [name]: value },
});

/** The well-formed request with one part spoiled. */
function malformed(entrance: Entrance, rule: Rule): fc.Arbitrary<Rule> {
  const withInput = (input) => ({ ...rule, input });
  if (entrance.kind === "action") return damaged(rule.input).map(withInput);

  const paths = parametersOf(entrance).map((name) =>
    urlText.map((id) => withParameter(rule, name, id)),
  );
  const queries = ["unknown", ...Object.keys(rule.query ?? {})].map((name) =>
    fc
      .oneof(urlText, fc.array(urlText, { minLength: 2, maxLength: 2 }))
      .map((value) => withQuery(rule, name, value)),
  );
  const upload = fc.oneof(fc.uint8Array(), fc.constant(Buffer.from(PDF).subarray(0, 4)));
  const bodies = rule.input ? [damaged(rule.input).map(withInput), upload.map(withInput)] : [];
  return fc.oneof(...paths, ...queries, ...bodies);
}

/** Chance is not left to try a NUL in each place. */
function withNuls(entrance: Entrance, rule: Rule): [Rule][] {
  return [
    ...parametersOf(entrance).map((name) => withParameter(rule, name, "a\0b")),
    ...Object.keys(rule.query ?? {}).map((name) => withQuery(rule, name, "a\0b")),
  ].map((request) => [request]);
}

test.each(byName(entrances))(
  "%s survives malformed input, and a refusal writes nothing",
  async (_name, entrance) => {
    const rule = rules[entrance.name];
    const person = { anyone: "anonymous", key: "anonymous", staff: "staff" }[rule.audience];
    const examples = withNuls(entrance, rule);
    const takesInput = examples.length > 0 || entrance.kind === "action";
    let before = await everythingStored();

    const property = fc.asyncProperty(malformed(entrance, rule), async (request) => {
      scene.become(person ?? "administrator");
      const { outcome } = await visit(entrance, request);
      if (!person) expect(["sign in", "forbidden"]).not.toContain(outcome);
      if (entrance.method === "GET") return;
      const after = await everythingStored();
      if (outcome !== "served") expect(after).toEqual(before);
      before = after;
    });
    const numRuns = examples.length + (takesInput ? RUNS[entrance.kind] : 2);
    await fc.assert(property, { seed: SEED, numRuns, examples, endOnFailure: true });

    // Some spoiled inputs are still valid, such as a new name. The well-formed one undoes them.
    if (entrance.kind === "action") await visit(entrance, rule);
    scene.become("administrator");
    const seats = entrances.find(({ name }) => name.endsWith("/seats/people"));
    expect((await visit(seats, rules[seats.name])).outcome, "the scene is intact").toBe("served");
  },
);
