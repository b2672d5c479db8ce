import type { ReactNode } from "react";
import { refundRenewalAction } from "@/app/staff/actions/accounts";
import { AmountRow } from "@/components/amounts/amount-row";
import { QuoteLines } from "@/components/amounts/quote-lines";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import type { Subscription } from "@/db/schema/subscriptions";
import type { AccountState } from "@/server/accounts/state";
import { formatInstant, formatPeriod } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { countOf, CYCLE_LABELS } from "@/server/domain/wording";
import { previewRenewalRefund } from "@/server/operations/subscription/refund-renewal";
import { db } from "@/server/platform/database";
import { countAssigned } from "@/server/subscriptions/assignments";
import { nextPayment } from "@/server/views/next-payment";
import { unlessRefused } from "@/server/web/checkout-pages";
import { ConfirmButton } from "../action-button";
import { Noted } from "../data-table";
import { type Fact, Facts } from "../facts";

async function Terms({
  subscription,
  mrr,
}: {
  subscription: Subscription;
  mrr: number;
}): Promise<ReactNode> {
  const { accountId, cycle, nextCycle, periodStart, periodEnd, items, currency } = subscription;
  const assigned = await countAssigned(db(), accountId);
  const seats = items.map(({ product, name, paid, next, prices }): Fact => [
    name,
    <Noted
      key={product}
      note={`${(assigned[product] ?? 0).toLocaleString("en-US")} assigned${next === paid ? "" : `, ${countOf(next, "seat")} from the renewal`}`}
    >
      {countOf(paid, "seat")} at {formatMoney(prices[cycle], currency)}
    </Noted>,
  ]);
  return (
    <Facts
      facts={[
        ["Billing cycle", CYCLE_LABELS[cycle] + (nextCycle === cycle ? "" : `, then ${nextCycle}`)],
        ["Period", formatPeriod(periodStart, periodEnd)],
        ...seats,
        ["MRR", formatMoney(mrr, currency)],
      ]}
    />
  );
}

async function RefundRenewal({ accountId }: { accountId: string }): Promise<ReactNode> {
  const offer = await unlessRefused(() => previewRenewalRefund(accountId, "staff"));
  if (!offer) return null;
  const amount = formatMoney(-offer.total, offer.currency);
  return (
    <CardFooter>
      <ConfirmButton
        action={refundRenewalAction}
        input={{ accountId, expectedTotal: offer.total }}
        title="Refund the renewal?"
        description={`All that was paid for this period returns to ${offer.method ?? "the method that paid"}, with a credit note. The subscription is paused at once, and everyone loses their seat.`}
        confirmLabel={`Refund ${amount}`}
        success={`Refunded ${amount}. The subscription is paused.`}
      >
        Refund renewal
      </ConfirmButton>
    </CardFooter>
  );
}

export function SubscriptionCard({ state }: { state: AccountState }): ReactNode {
  const { account, subscription } = state;
  const next = nextPayment(state);
  return (
    <Card aria-label="Subscription" className="flex flex-col">
      <CardHeader title="Subscription" />
      <CardContent className="flex-1 space-y-4">
        {subscription ? (
          <Terms subscription={subscription} mrr={account.mrr} />
        ) : (
          <p className="text-muted-foreground">This account holds no seats.</p>
        )}
        {subscription && (
          <div className="space-y-2 border-t pt-4">
            <Noted
              note={
                next
                  ? `${formatInstant(next.date)} · ${next.method ?? "No method can be charged"}`
                  : "None: the subscription pauses when its period ends."
              }
            >
              <h3 className="font-medium">{next?.last ? "Last payment" : "Next payment"}</h3>
            </Noted>
            {next && (
              <dl className="space-y-1.5">
                <QuoteLines quote={next} />
                <AmountRow label="Total" value={formatMoney(next.total, next.currency)} strong />
              </dl>
            )}
          </div>
        )}
      </CardContent>
      {subscription && !account.timelineError && <RefundRenewal accountId={account.id} />}
    </Card>
  );
}
