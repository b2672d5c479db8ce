import type { Lab } from "../lab";
import { startMailSink } from "../mail-sink";
import { countDown, type Outcome } from "../measure";
import { peakMegabytes } from "../peak-memory";
import { startPerseat } from "../processes";
import { countDueAccounts } from "../seed/due-accounts";

/** `perseat worker` until every account is invoiced, while it also charges and mails receipts with PDFs. */
export async function workerPeakMb(lab: Lab): Promise<Outcome> {
  const database = await lab.withDueAccounts(lab.accounts * 10);
  const mail = await startMailSink();
  const worker = await startPerseat("worker", lab.url(database), { SMTP_URL: mail.url });
  let peak = 0;
  await countDown("accounts and first receipts", async () => {
    peak = Math.max(peak, peakMegabytes(worker.pid));
    return (await countDueAccounts()) + Math.max(100 - mail.arrivals.length, 0);
  });
  await worker.stop();
  mail.stop();
  return {
    value: peak,
    figures: {
      "peak MB": peak,
      "accounts invoiced": lab.accounts * 10,
      "receipts sent meanwhile": mail.arrivals.length,
    },
  };
}
