import { z } from "zod";
import type { Found, ProviderDispute } from "../gateway";
import { fromMoney } from "./amounts";
import { callEndpoint, type Connection } from "./connection";
import { unavailable } from "./failure";

const transaction = z.object({ seller_transaction_id: z.string() });
const disputeSchema = z.object({
  dispute_id: z.string(),
  disputed_transactions: z.tuple([transaction], transaction),
  reason: z.string(),
  status: z.string(),
  dispute_amount: z.object({ currency_code: z.string(), value: z.string() }),
  dispute_outcome: z.object({ outcome_code: z.string() }).optional(),
});

const BUYER_REPAID = ["RESOLVED_BUYER_FAVOUR", "ACCEPTED"];

export async function readDispute(
  paypal: Connection,
  reference: string,
): Promise<Found<ProviderDispute>> {
  const answer = await paypal(async (client) => {
    const path = `/v1/customer/disputes/${encodeURIComponent(reference)}`;
    const dispute = disputeSchema.parse(await callEndpoint(client, path));
    return { kind: "found", value: toDispute(dispute) } as const;
  });
  return answer.kind === "found" ? answer : unavailable(answer);
}

function toDispute(dispute: z.infer<typeof disputeSchema>): ProviderDispute {
  const { currency_code: currencyCode, value } = dispute.dispute_amount;
  const ending = BUYER_REPAID.includes(dispute.dispute_outcome?.outcome_code ?? "")
    ? "lost"
    : "won";
  return {
    reference: dispute.dispute_id,
    chargeReference: dispute.disputed_transactions[0].seller_transaction_id,
    amount: fromMoney({ currencyCode, value }).amount,
    reason: dispute.reason.toLowerCase(),
    status: dispute.status === "RESOLVED" ? ending : "open",
  };
}
