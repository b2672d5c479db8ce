import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { handleApiRequest } from "../../server/api/handle-request";
import { servedRoutes } from "../../server/api/routes";
import { subscribedAccount, VISA } from "../support/accounts";
import { signInByLink } from "../support/next-request";
import { byName, type Entrance, findEntrances } from "./entrances";
import { type Rule, rulesFor } from "./rules";
import { everythingStored, recordsOf, setScene } from "./scene";
import { type Outcome, visit } from "./visit";

const entrances = await findEntrances();
let scene: Awaited<ReturnType<typeof setScene>>;
let rules: Record<string, Rule>;

beforeAll(async () => {
  scene = await setScene();
  rules = rulesFor(scene.ids);
});

afterEach(() => vi.unstubAllEnvs());

const ADMITTED = {
  member: ["member", "administrator"],
  administrator: ["administrator"],
  staff: ["staff"],
  key: [],
};

/** Null for someone who gets through. */
function refusalOf(person: string, { audience, answers }: Rule): Outcome | null {
  if (audience === "key") return answers ?? "sign in";
  if (person === "anonymous") return "sign in";
  if (audience === "user" || ADMITTED[audience].includes(person)) return null;
  return person === "member" && audience === "administrator" ? "forbidden" : "not found";
}

async function outcomeFor(person: string, entrance: Entrance, rule: Rule, accountId?: string) {
  scene.become(person);
  const params = { ...rule.params, ...(accountId && { accountId }) };
  return (await visit(entrance, { ...rule, params })).outcome;
}

/** An action's own rules may still say no, as to paying when nothing is owed. */
const pastTheDoor = ({ kind }: Entrance, { answers }: Rule) =>
  answers ? [answers] : kind === "action" ? ["served", "refused"] : ["served"];

const isSandbox = ({ name }: Entrance) => /sandbox|demo/i.test(name);
const find = (ending: string) => entrances.find(({ name }) => name.endsWith(ending));

test("every page, layout, route and server action is listed with who may use it", () => {
  expect([...new Set(entrances.map(({ name }) => name))].sort()).toEqual(Object.keys(rules).sort());
});

// First, while the scene's records are as they were made.
describe("another account's administrator, in their own account", () => {
  test("reads and changes none of the first account's records", async () => {
    const naming = entrances.filter(({ name, pattern }) => {
      const { audience, input = null } = rules[name];
      const inInput = Object.values(scene.ids).some(
        (id) => id.includes("_") && JSON.stringify(input).includes(id),
      );
      return audience === "administrator" && (inInput || /\].*\[/.test(pattern));
    });
    expect(naming.length).toBeGreaterThan(15);

    const before = await everythingStored();
    for (const entrance of naming) {
      const person = "another account's administrator";
      const outcome = await outcomeFor(
        person,
        entrance,
        rules[entrance.name],
        scene.otherAccountId,
      );
      expect.soft(["not found", "refused"], entrance.name).toContain(outcome);
      expect(await everythingStored(), entrance.name).toEqual(before);
    }
  });
});

test("a download is an attachment that nothing caches or sniffs", async () => {
  const downloads = entrances.filter(({ name }) =>
    /^GET .*(pdf|export|certificateId\])$/.test(name),
  );
  expect(downloads.length).toBeGreaterThan(6);
  for (const download of downloads) {
    scene.become(rules[download.name].audience);
    const { headers } = await visit(download, rules[download.name]);
    expect(Object.fromEntries(headers), download.name).toMatchObject({
      "content-disposition": expect.stringMatching(/^attachment; filename="[\w .-]+"/),
      "cache-control": "private, no-store",
      "x-content-type-options": "nosniff",
    });
  }
});

describe("live mode", () => {
  const personFor = ({ audience }: Rule) => (audience === "staff" ? "staff" : "administrator");

  test.each(byName(entrances.filter(isSandbox)))("has no %s", async (_name, entrance) => {
    vi.stubEnv("PERSEAT_MODE", "live");
    const before = await everythingStored();
    expect(await outcomeFor("administrator", entrance, rules[entrance.name])).toBe("not found");
    expect(await everythingStored()).toEqual(before);
  });

  test("shows nothing of the sandbox on any other page", async () => {
    const pages = entrances.filter(({ kind }) => kind === "page" || kind === "layout");
    async function mentioningSandbox() {
      const names = [];
      for (const page of pages.filter((entrance) => !isSandbox(entrance))) {
        scene.become(personFor(rules[page.name]));
        const { text = "" } = await visit(page, rules[page.name]);
        // The scene has stored an agreement with demo.buyer@paypal.example.
        if (/\/sandbox|\b(Sandbox|demo(?!\.buyer))\b/.test(text)) names.push(page.name);
      }
      return names;
    }
    expect(await mentioningSandbox()).toEqual(
      expect.arrayContaining(["layout /", "layout /accounts/[accountId]", "page /sign-in"]),
    );
    vi.stubEnv("PERSEAT_MODE", "live");
    // Pages read these keys. The gateways are already loaded, and stay the simulated ones.
    vi.stubEnv("STRIPE_SECRET_KEY", "sk_live_madeup");
    vi.stubEnv("PAYPAL_CLIENT_ID", "madeup");
    expect(await mentioningSandbox()).toEqual([]);
  });
});

// Staff first: an administrator's upload replaces the certificate that staff download.
const walk = entrances.toSorted(
  (a, b) => Number(b.pattern.startsWith("/staff")) - Number(a.pattern.startsWith("/staff")),
);

test.each(byName(walk))(
  "%s admits only those listed, and writes nothing for others",
  async (_name, entrance) => {
    const rule = rules[entrance.name];
    if (rule.audience === "anyone") {
      // With demos on, their sign-in would wait for them to be seeded.
      vi.stubEnv("PERSEAT_DEMO", "off");
      return expect(pastTheDoor(entrance, rule)).toContain(
        await outcomeFor("anonymous", entrance, rule),
      );
    }

    const before = await everythingStored();
    for (const person of scene.people.filter((person) => refusalOf(person, rule))) {
      const accountId = person.startsWith("deleted") ? scene.deletedAccountId : undefined;
      expect(await outcomeFor(person, entrance, rule, accountId), person).toBe(
        refusalOf(person, rule),
      );
    }
    expect(await everythingStored()).toEqual(before);

    for (const person of scene.people.filter((person) => !refusalOf(person, rule)))
      expect(pastTheDoor(entrance, rule), person).toContain(
        await outcomeFor(person, entrance, rule),
      );
  },
);

test("every API route refuses a missing key and a wrong one, whoever is signed in", async () => {
  scene.become("staff");
  const before = await everythingStored();
  for (const [index, { method, path, example }] of servedRoutes().entries()) {
    const url = `http://localhost/api/v1${path.replace(/\{(\w+)\}/g, (_, name) => scene.ids[name])}`;
    const body = method === "GET" ? undefined : JSON.stringify(example);
    // Each from another client, as wrong keys are throttled.
    const wrongKey = { authorization: "Bearer wrong", "x-forwarded-for": `192.0.2.${index}` };
    for (const headers of [{}, wrongKey]) {
      const { status } = await handleApiRequest(new Request(url, { method, headers, body }));
      expect(status, `${method} ${path}`).toBe(401);
    }
  }
  expect(await everythingStored()).toEqual(before);
});

test("a suspended account's administrator downloads invoices, manages methods and pays", async () => {
  const account = await subscribedAccount();
  const ids = await recordsOf(account);
  for (const { id } of (await account.read()).methods)
    await account.setBehavior("decline", { methodId: id });
  await account.moveTo("2026-10-10T10:00:00Z");
  expect(await account.status()).toBe("suspended");

  await signInByLink({ accountId: account.id, userId: account.adminId });
  const own = rulesFor(ids);
  const pages = ["/transactions", "/payment-methods", "/resume-payment"].map(
    (page) => `page /accounts/[accountId]/billing${page}`,
  );
  const actions = ["addPaymentMethod", "makeMethodPrimary", "removePaymentMethod"];
  for (const ending of [
    ...pages,
    "transactions/[invoiceId]/pdf",
    ...actions.map((name) => `${name}Action`),
  ])
    expect((await visit(find(ending), own[find(ending).name])).outcome, ending).toBe("served");

  await visit(find("resumePaymentAction"), { params: ids, input: { paymentMethod: VISA } });
  expect(await account.status()).toBe("active");
});
