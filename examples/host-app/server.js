// A vendor's product, cut down to the four places where it touches Perseat.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { Perseat, PerseatError, verifyWebhook } from "perseat/client";
import { homePage, messagePage } from "./pages.js";

const perseat = new Perseat({
  url: process.env.PERSEAT_URL ?? "http://localhost:3000",
  apiKey: process.env.PERSEAT_API_KEY,
});

// A real product does this when a customer signs up, keeps both ids, and reads them from its own
// session. This one has a single user, who is always signed in.
const { id: accountId } = await perseat.createAccount({
  name: "Demo Customer",
  admin: { name: "Demo Admin", email: "admin@customer.example" },
});
const [user] = (await perseat.listUsers(accountId)).data;

/** By `webhook-id`, because an event may arrive more than once. */
const events = new Map();

const routes = {
  "GET /": () => page(200, homePage(user, [...events.values()])),

  async "POST /billing"() {
    const { url } = await perseat.createSignInLink(accountId, user.id);
    return { status: 303, headers: { location: url } };
  },

  async "GET /meetings"() {
    const { products } = await perseat.getEntitlements(accountId, user.id);
    return products.meetings
      ? page(200, messagePage("Your meetings", "Nothing is booked yet."))
      : page(403, messagePage("You need a seat", "Buy one in Billing, and assign it to yourself."));
  },

  async "POST /reminders"() {
    const { credits } = await perseat.reportSms(accountId, {
      userId: user.id,
      to: "+12025550123",
      recipient: "Demo Guest",
      template: "Reminder",
      bookingPage: "Demo call",
      text: "Your call starts in one hour.",
    });
    // The credits are taken, so this is where the message goes to the SMS carrier.
    return page(200, messagePage("Reminder accepted", `Credits used: ${credits}`));
  },

  async "POST /webhooks"(request) {
    const body = await buffer(request);
    try {
      const event = verifyWebhook(body, request.headers, endpoint.secret);
      if (event.data.accountId === accountId) events.set(request.headers["webhook-id"], event);
      return { status: 204 };
    } catch {
      return { status: 400 };
    }
  },
};

function page(status, html) {
  return { status, headers: { "content-type": "text/html; charset=utf-8" }, html };
}

async function answer(request) {
  const route = routes[`${request.method} ${request.url.split("?")[0]}`];
  if (!route) return page(404, messagePage("Not found", "There is no such page."));
  try {
    return await route(request);
  } catch (error) {
    if (error instanceof PerseatError)
      return page(error.status, messagePage("Refused", error.message));
    console.error(error);
    return page(502, messagePage("Billing is unreachable", "Try again in a moment."));
  }
}

const server = createServer(async (request, response) => {
  const { status, headers, html } = await answer(request);
  response.writeHead(status, headers).end(html);
});
await once(server.listen(Number(process.env.HOST_APP_PORT ?? 4000), "127.0.0.1"), "listening");

const url = `http://127.0.0.1:${server.address().port}`;
const endpoint = await perseat.createWebhookEndpoint({ url: `${url}/webhooks` });
for (const signal of ["SIGINT", "SIGTERM"])
  process.once(signal, () =>
    perseat.deleteWebhookEndpoint(endpoint.id).finally(() => process.exit()),
  );

console.log(`The host app is at ${url} for account ${accountId}`);
