import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

export type MailSink = {
  url: string;
  /** When each email with a PDF arrived. */
  arrivals: number[];
  stop: () => void;
};

export async function startMailSink(): Promise<MailSink> {
  const arrivals: number[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, _session, done) {
      if ((await text(stream)).includes("application/pdf")) arrivals.push(performance.now());
      done();
    },
  });
  // A worker that is stopped drops its connections.
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.server.address() as AddressInfo;
  return { url: `smtp://127.0.0.1:${port}`, arrivals, stop: () => server.close() };
}
