import Link from "next/link";
import type { ReactNode } from "react";
import { Totals } from "@/components/amounts/totals";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import type { AccountState } from "@/server/accounts/state";
import { formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import { EXEMPTION_NOTES } from "@/server/domain/wording";
import { linePeriod, quoteTotals } from "@/server/views/invoice-tables";
import { type NextPayment, nextPayment } from "@/server/views/next-payment";

function Details({ accountId, payment }: { accountId: string; payment: NextPayment }): ReactNode {
  const { currency, method, taxExemption } = payment;
  return (
    <div className="space-y-3">
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1.5 [&_dd]:text-right">
        <dt className="text-muted-foreground">Date</dt>
        <dd className="font-medium">{formatInstant(payment.date)}</dd>
        <dt className="text-muted-foreground">Method</dt>
        <dd>
          {method ?? (
            <>
              None that can be charged.{" "}
              <Link href={accountPaths(accountId).paymentMethods} className="link">
                Add one
              </Link>
            </>
          )}
        </dd>
      </dl>
      <ul className="space-y-2 border-y py-3">
        {payment.lines.map((line, index) => (
          <li key={index} className="flex justify-between gap-4">
            <div className="min-w-0">
              {line.description}
              <div className="text-muted-foreground flex flex-wrap gap-x-3 text-xs">
                <span>
                  {line.quantity.toLocaleString("en-US")} × {formatMoney(line.unitPrice, currency)}
                </span>{" "}
                <span>{linePeriod(line)}</span>
              </div>
            </div>
            <span className="whitespace-nowrap tabular-nums">
              {formatMoney(line.amount, currency)}
            </span>
          </li>
        ))}
      </ul>
      <Totals totals={quoteTotals(payment)} currency={currency} />
      {taxExemption && <p className="text-muted-foreground">{EXEMPTION_NOTES[taxExemption]}</p>}
      {payment.last && (
        <p className="text-muted-foreground">
          This is the last payment: the subscription pauses on that date.
        </p>
      )}
    </div>
  );
}

export function NextPaymentCard({ state }: { state: AccountState }): ReactNode {
  const { account, subscription } = state;
  const payment = nextPayment(state);
  return (
    <Card aria-label="Next payment">
      <CardHeader title="Next payment" />
      <CardContent>
        {payment ? (
          <Details accountId={account.id} payment={payment} />
        ) : (
          <p className="text-muted-foreground">
            No payment is scheduled.{" "}
            {subscription
              ? "The subscription has nothing more to bill."
              : "There is no active subscription."}
          </p>
        )}
      </CardContent>
    </Card>
  );
}
