import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type ParsedMail, simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export const UNKNOWN_RECIPIENT = "nobody@office.example";

/** A real SMTP server on loopback that keeps what it receives. */
export async function startMailServer(port = 0) {
  const received: { recipients: string[]; mail: ParsedMail }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo({ address }, _session, done) {
      const refusal = Object.assign(new Error("No such user"), { responseCode: 550 });
      done(address === UNKNOWN_RECIPIENT ? refusal : undefined);
    },
    onData(stream, session, done) {
      const recipients = session.envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        received.push({ recipients, mail });
        done();
      }, done);
    },
  });
  server.listen(port, "127.0.0.1");
  await once(server.server, "listening");
  return {
    port: (server.server.address() as AddressInfo).port,
    received,
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
