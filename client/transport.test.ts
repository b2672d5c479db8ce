import { describe, expect, it } from "vitest";
import { paginate, Perseat } from "./index";

/** A client that gets these answers in turn. An error stands for a broken connection. */
function clientAnswered(...answers: (Response | Error)[]) {
  const requests: Request[] = [];
  async function fetch(request: Request) {
    const answer = answers[requests.push(request) - 1];
    if (answer instanceof Error) throw answer;
    return answer;
  }
  return { requests, perseat: new Perseat({ url: "http://localhost/", apiKey: "key", fetch }) };
}

describe("the client", () => {
  it("retries a write with the same key and body", async () => {
    const { perseat, requests } = clientAnswered(
      new TypeError("fetch failed"),
      new Response("", { status: 502 }),
      Response.json({ id: "pay_1" }, { status: 202 }),
    );
    expect(await perseat.buyCredits("acct_1", { credits: 100 })).toEqual({
      pending: true,
      payment: { id: "pay_1" },
    });

    const keys = requests.map(({ headers }) => headers.get("idempotency-key"));
    expect(keys).toEqual(Array(3).fill(keys[0] ?? "a key"));
    expect(await requests[2].json()).toEqual({ credits: 100 });
  });

  it("throws a refusal at once, with its code", async () => {
    const headers = { "content-type": "application/problem+json" };
    const problem = { status: 409, code: "no_free_seat", detail: "No seat is free." };
    const { perseat, requests } = clientAnswered(Response.json(problem, { status: 409, headers }));
    await expect(perseat.assignSeat("acct_1", "usr_1", "meetings")).rejects.toMatchObject({
      name: "PerseatError",
      code: "no_free_seat",
      message: "No seat is free.",
    });
    expect(requests).toHaveLength(1);
  });

  it("lets no id lead to another route", async () => {
    const { perseat, requests } = clientAnswered(Response.json({}));
    await expect(perseat.removeUser("acct_1", "..")).rejects.toThrow('".." is not an id.');
    await perseat.getAccount("a/b?c");
    expect(requests.map(({ url }) => url)).toEqual(["http://localhost/api/v1/accounts/a%2Fb%3Fc"]);
  });

  it("follows cursors to the end of a list", async () => {
    const { perseat, requests } = clientAnswered(
      Response.json({ data: [1, 2], nextCursor: "more" }),
      Response.json({ data: [3], nextCursor: null }),
    );
    const items = [];
    for await (const item of paginate((cursor) => perseat.listAccounts({ cursor })))
      items.push(item);
    expect(items).toEqual([1, 2, 3]);
    expect(requests.map(({ url }) => new URL(url).search)).toEqual(["", "?cursor=more"]);
  });
});
