import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { formatInstant } from "@/server/domain/calendar";
import { Refusal } from "@/server/domain/refusal";
import { previewRenewalRefund } from "@/server/operations/subscription/refund-renewal";
import { RefundButton } from "./refund-button";

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}

/** Shows nothing unless the present period's renewal can be refunded, here or by writing to support. */
export async function RefundOffer({ accountId }: { accountId: string }): Promise<ReactNode> {
  const offer = await previewRenewalRefund(accountId).catch(asRefusal);
  if (!(offer instanceof Refusal))
    return (
      <Alert
        tone="neutral"
        role="note"
        title="Did not mean to renew?"
        action={<RefundButton offer={offer} />}
      >
        Until {formatInstant(offer.until)} you can get back what you paid for this period.
      </Alert>
    );

  const supportEmail = offer.details.extra?.supportEmail;
  if (typeof supportEmail !== "string") return null;
  return (
    <Alert tone="neutral" role="note" title="Did not mean to renew?">
      An earlier renewal was already refunded. To ask for another refund, write to{" "}
      <a href={`mailto:${supportEmail}`} className="link">
        {supportEmail}
      </a>
      .
    </Alert>
  );
}
