import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, it } from "vitest";
import { api, createAccount } from "../../test/support/api";
import { withEntitlementsShortcut } from "./entitlements-shortcut";

const LEFT_TO_THE_PAGES = 418;
const server = createServer(
  withEntitlementsShortcut(async (_, response) => void response.writeHead(LEFT_TO_THE_PAGES).end()),
);

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => void server.close());

function ask(path: string, { method = "GET", key = process.env.PERSEAT_API_KEY } = {}) {
  const headers = { authorization: `Bearer ${key}` };
  return fetch(`http://127.0.0.1:${server.address().port}/api/v1${path}`, { method, headers });
}

async function entitlementsPath() {
  const { id } = await createAccount();
  const [admin] = (await api(`GET /accounts/${id}/users`)).body.data;
  return `/accounts/${id}/users/${admin.id}/entitlements`;
}

it("answers an entitlement check by itself", async () => {
  const answer = await ask(await entitlementsPath());

  expect(answer.headers.get("content-type")).toBe("application/json");
  expect(await answer.json()).toEqual({
    access: true,
    products: { meetings: false, engagements: false },
  });
});

it("refuses a wrong key and an unknown user, as the route does", async () => {
  const path = await entitlementsPath();

  expect((await ask(path, { key: "wrong" })).status).toBe(401);
  expect((await ask(path.replace(/usr_\w+/, "usr_unknown"))).status).toBe(404);
});

it("leaves every other request to the pages", async () => {
  const path = await entitlementsPath();

  expect((await ask(path, { method: "POST" })).status).toBe(LEFT_TO_THE_PAGES);
  expect((await ask("/accounts")).status).toBe(LEFT_TO_THE_PAGES);
});
