import { readFile } from "node:fs/promises";

// Each is spelled out, so that the bundler ships it with the server.
const FILES = new Map([
  ["stripe.js", new URL("./browser/stripe.js", import.meta.url)],
  ["card-input.js", new URL("./browser/card-input.js", import.meta.url)],
  ["elements.js", new URL("./browser/elements.js", import.meta.url)],
  ["challenge.js", new URL("./browser/challenge.js", import.meta.url)],
  ["stripe.css", new URL("./browser/stripe.css", import.meta.url)],
]);

/** One file of the Stripe.js stand-in. */
export async function serveBrowserFile(name: string): Promise<Response> {
  const file = FILES.get(name);
  if (!file) return new Response(null, { status: 404 });
  const type = name.endsWith(".css") ? "text/css" : "text/javascript";
  return new Response(await readFile(file, "utf8"), {
    headers: { "content-type": `${type}; charset=utf-8`, "cache-control": "private, max-age=300" },
  });
}
