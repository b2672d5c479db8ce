import Link from "next/link";
import type { ReactNode } from "react";
import { QuoteLines } from "@/components/amounts/quote-lines";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import { formatDate, formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import type { NextPayment } from "@/server/views/next-payment";
import { CancelSubscriptionButton, type TermProps } from "./dialog-buttons";

export function NextPaymentCard({ accountId, term }: TermProps): ReactNode {
  const { nextPayment, renews, unpaid } = term;
  return (
    <Card aria-label="Next payment">
      <CardHeader title="Next payment" className="pb-2" />
      <CardContent className="space-y-3.5">
        {nextPayment ? (
          <Payment accountId={accountId} payment={nextPayment} />
        ) : (
          <p className="text-muted-foreground">Nothing more will be charged.</p>
        )}
        {unpaid && (
          <p className="bg-warning-soft rounded-lg px-3 py-2.5">
            The renewal of {formatDate(term.periodStart)} is not paid yet, and is not included here.
          </p>
        )}
      </CardContent>
      {renews && (
        <CardFooter className="py-3">
          <CancelSubscriptionButton term={term} />
        </CardFooter>
      )}
    </Card>
  );
}

function Payment({ accountId, payment }: { accountId: string; payment: NextPayment }): ReactNode {
  const { total, currency, date, method, last } = payment;
  return (
    <>
      <div>
        <p className="text-2xl font-semibold tracking-tight">{formatMoney(total, currency)}</p>
        <p className="text-muted-foreground">{formatInstant(date)}</p>
      </div>
      <dl className="space-y-2 border-t pt-3.5 text-[0.8125rem]">
        <QuoteLines quote={payment} />
      </dl>
      {last && <p>This is the last payment, for seats added during this period.</p>}
      {total > 0 && (
        <p className="text-muted-foreground text-[0.8125rem]">
          {method ? "Charged to " : "No payment method can pay it. "}
          <Link href={accountPaths(accountId).paymentMethods} className="link">
            {method ?? "Add one"}
          </Link>
        </p>
      )}
    </>
  );
}
