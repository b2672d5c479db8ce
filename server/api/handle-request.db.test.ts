import { describe, expect, it, vi } from "vitest";
import { apiKeys, idempotencyKeys } from "../../db/schema/installation";
import { api, createAccount, expectProblem } from "../../test/support/api";
import { createApiKey, revokeApiKey } from "../auth/api-keys";
import { db } from "../platform/database";

const NEW_ACCOUNT = { name: "Acme", admin: { name: "Demo Admin", email: "admin@acme.example" } };
const bearer = (key: string) => ({ authorization: `Bearer ${key}` });

describe("keys", () => {
  it("asks for one", async () => {
    const answer = await api("GET /accounts", undefined, { authorization: "" });
    expectProblem(answer, 401, "unauthorized");
    expect(answer.headers.get("www-authenticate")).toBe("Bearer");
  });

  it("takes a stored key until it is revoked, and keeps only its hash", async () => {
    const { id, key } = await createApiKey({ name: "Host app" });
    expect(JSON.stringify(await db().select().from(apiKeys))).not.toContain(key.slice(-20));
    expect((await api("GET /catalog", undefined, bearer(key))).status).toBe(200);
    await revokeApiKey(id);
    expectProblem(await api("GET /catalog", undefined, bearer(key)), 401, "unauthorized");
  });

  it("throttles wrong keys, and never the right one from the same address", async () => {
    const from = { "x-forwarded-for": "203.0.113.9" };
    const guess = () => api("GET /catalog", undefined, { ...from, ...bearer("wrong") });
    for (let tries = 0; tries < 20; tries++) expect((await guess()).status).toBe(401);
    const throttled = await guess();
    expectProblem(throttled, 429, "too_many_attempts");
    expect(Number(throttled.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await api("GET /catalog", undefined, from)).status).toBe(200);
  });
});

describe("the acting user", () => {
  it("must be an administrator of that account", async () => {
    const [account, other] = await Promise.all([createAccount(), createAccount()]);
    const member = await account.addUser();
    const renameAs = (id: string) =>
      api(`PATCH /accounts/${account.id}`, { name: "Renamed" }, { "perseat-acting-user": id });

    for (const id of [member.id, other.admin.id, "nobody", ""])
      expectProblem(await renameAs(id), 403, "forbidden");
    expect((await account.read()).name).toBe("Test Company");

    await renameAs(account.admin.id);
    const [latest] = (await api(`GET /accounts/${account.id}/activity`)).body.data;
    expect(latest.actor).toEqual({
      kind: "api",
      id: account.admin.id,
      name: "Test Admin, through API",
    });
  });
});

describe("bad requests", () => {
  it("tells an unknown route from a wrong method", async () => {
    expectProblem(await api("GET /nothing"), 404, "not_found");
    const answer = await api("PUT /accounts");
    expectProblem(answer, 405, "method_not_allowed");
    expect(answer.headers.get("allow")).toBe("POST,GET");
  });

  it.each(["acct_unknown", "%00", "%ff", "a'b", "x".repeat(300)])(
    "finds no account %.12s",
    async (id) => {
      expectProblem(await api(`GET /accounts/${id}`), 404, "not_found");
    },
  );

  it("names every field at fault, unknown ones too", async () => {
    const answer = await api("POST /accounts", {
      admin: { name: "A", email: "no", age: 3 },
      colour: "red",
    });
    expectProblem(answer, 400, "invalid_request");
    expect(answer.body.fields).toEqual({
      name: "This field is required.",
      "admin.email": "Enter a valid email address.",
      "admin.age": "There is no such field.",
      colour: "There is no such field.",
    });
    expect(answer.body.detail).toContain("colour: There is no such field.");
  });

  it.each([
    ["limit=0", "limit"],
    ["limit=101", "limit"],
    ["limit=many", "limit"],
    ["limit=1&limit=2", "limit"],
    ["cursor=%00", "cursor"],
    ["externalId=a%00", "externalId"],
    ["preview=true", "preview"],
  ])("names the parameter at fault in ?%s", async (query, name) => {
    const answer = await api(`GET /accounts?${query}`);
    expectProblem(answer, 400, "invalid_request");
    expect(Object.keys(answer.body.fields)).toEqual([name]);
  });

  it.each([
    ["cut-off JSON", '{"name":', /not valid JSON/],
    ["a list", "[]", /JSON object/],
    ["Latin-1", new Uint8Array([0x22, 0xe9, 0x22]), /UTF-8/],
    ["a NUL", { ...NEW_ACCOUNT, name: "a\0b" }, /^name: .*control/],
    ["half a surrogate pair", { ...NEW_ACCOUNT, name: "\ud83d" }, /^name: .*control/],
    ["deep nesting", `{"name":${"[".repeat(200_000)}${"]".repeat(200_000)}}`, /^name/],
    ["a __proto__ key", `{"__proto__":{},${JSON.stringify(NEW_ACCOUNT).slice(1)}`, /^__proto__/],
  ])("refuses %s", async (_, body, detail) => {
    const answer = await api("POST /accounts", body, { "idempotency-key": "unused" });
    expectProblem(answer, 400, "invalid_request");
    expect(answer.body.detail).toMatch(detail);
  });

  it("refuses a body declared larger than 1 MB without waiting for any of it", async () => {
    const answer = await api("POST /accounts", new ReadableStream(), {
      "content-length": "1048577",
    });
    expectProblem(answer, 413, "too_large");
  });

  it("refuses a streamed body as it passes 1 MB, and frees the connection of the rest", async () => {
    const { readable, writable } = new TransformStream();
    const sender = writable.getWriter();
    const answer = api("POST /accounts", readable);
    await sender.write(new Uint8Array(1_048_577));
    expectProblem(await answer, 413, "too_large");
    await expect(sender.write(new Uint8Array(1))).resolves.toBeUndefined();
  });
});

describe("an idempotency key", () => {
  it("gives simultaneous repeats one account, whatever the order of their fields", async () => {
    const key = { "idempotency-key": "one-account" };
    const reordered = { admin: NEW_ACCOUNT.admin, name: NEW_ACCOUNT.name };
    const answers = await Promise.all(
      [NEW_ACCOUNT, reordered, NEW_ACCOUNT].map((body) => api("POST /accounts", body, key)),
    );
    expect(answers.map(({ status }) => status)).toEqual([201, 201, 201]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);

    await api(`PATCH /accounts/${answers[0].body.id}`, { name: "Acme Two" });
    expect((await api("POST /accounts", NEW_ACCOUNT, key)).body.name).toBe("Acme Two");
  });

  it("is refused for another body, account or acting user", async () => {
    const [first, second] = await Promise.all([createAccount(), createAccount()]);
    const key = { "idempotency-key": "one-rename" };
    await api(`PATCH /accounts/${first.id}`, { name: "A" }, key);
    for (const answer of [
      await api(`PATCH /accounts/${first.id}`, { name: "B" }, key),
      await api(`PATCH /accounts/${second.id}`, { name: "A" }, key),
      await api(
        `PATCH /accounts/${first.id}`,
        { name: "A" },
        { ...key, "perseat-acting-user": first.admin.id },
      ),
    ])
      expectProblem(answer, 409, "idempotency_key_reused");
  });

  it("repeats a sign-in link without storing its token", async () => {
    const { id, admin } = await createAccount();
    const ask = () =>
      api(`POST /accounts/${id}/users/${admin.id}/sign-in-links`, undefined, {
        "idempotency-key": "link",
      });
    const { status, body } = await ask();
    expect(status).toBe(201);
    expect((await ask()).body.url).toBe(body.url);
    const stored = JSON.stringify(await db().select().from(idempotencyKeys));
    expect(stored).not.toContain(new URL(body.url).searchParams.get("token"));
  });
});

describe("lists", () => {
  it("page newest first, undisturbed by rows that come and go", async () => {
    const account = await createAccount();
    for (const name of ["B", "C", "D"]) await account.addUser({ name });
    const path = `/accounts/${account.id}/users`;

    const first = (await api(`GET ${path}?limit=2`)).body;
    await api(`DELETE ${path}/${first.data[1].id}`);
    await account.addUser({ name: "E" });
    const second = (await api(`GET ${path}?limit=2&cursor=${first.nextCursor}`)).body;

    expect([...first.data, ...second.data].map(({ name }) => name)).toEqual([
      "D",
      "C",
      "B",
      "Test Admin",
    ]);
    expect(second.nextCursor).toBeNull();
  });
});

describe("live mode", () => {
  it("has no sandbox routes and no test clocks", async () => {
    const { id } = await createAccount();
    vi.stubEnv("PERSEAT_MODE", "live");
    expectProblem(await api(`GET /sandbox/accounts/${id}/emails`), 404, "not_found");
    expect(Object.keys((await api("GET /openapi.json")).body.paths).join()).not.toContain(
      "sandbox",
    );
    const answer = await api("POST /accounts", {
      ...NEW_ACCOUNT,
      testClock: "2026-09-02T10:00:00Z",
    });
    expect(Object.keys(answer.body.fields)).toEqual(["testClock"]);
  });
});
