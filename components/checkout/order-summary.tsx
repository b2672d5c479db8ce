import { type ReactNode, useId } from "react";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { formatPeriod } from "@/server/domain/calendar";
import { formatAmount, formatMoney } from "@/server/domain/money";
import type { Line, Quote } from "@/server/domain/types";
import { countOf, EXEMPTION_NOTES } from "@/server/domain/wording";

type OrderSummaryProps = {
  title?: string;
  badge?: ReactNode;
  quote: Quote | null;
  totalLabel?: string;
  /** Stands in for the tax while the buyer's address is not known. */
  taxPending?: string | false;
  isUpdating?: boolean;
  /** Its prorated lines are for days that lie ahead, and not for days gone by. */
  addsSeats?: boolean;
  children?: ReactNode;
};

export function OrderSummary({
  title = "Order summary",
  badge,
  quote,
  children,
  ...totals
}: OrderSummaryProps): ReactNode {
  const titleId = useId();
  return (
    <Card aria-labelledby={titleId}>
      <CardHeader title={<span id={titleId}>{title}</span>}>{badge}</CardHeader>
      <CardContent className="grid grid-cols-1 gap-4">
        {quote && <Figures quote={quote} {...totals} />}
        {children}
      </CardContent>
    </Card>
  );
}

function Figures({
  quote,
  totalLabel = "Due today",
  taxPending,
  isUpdating,
  addsSeats,
}: OrderSummaryProps & { quote: Quote }): ReactNode {
  const { currency, lines, subtotal, tax, taxRate, taxExemption, total } = quote;
  return (
    <div
      aria-busy={isUpdating}
      className="tabular-nums transition-opacity aria-busy:opacity-60 aria-busy:delay-200"
    >
      <ul className="space-y-3 pb-4">
        {lines.map((line, index) => (
          <LineRow key={index} line={line} currency={currency} isAhead={addsSeats} />
        ))}
      </ul>
      <dl className="text-muted-foreground space-y-1.5 border-t py-3.5">
        <Row term="Subtotal">{formatAmount(subtotal, currency)}</Row>
        <Row term={taxRate === "0" ? "Tax" : `Tax (${taxRate}%)`}>
          {(!taxExemption && taxPending) || formatAmount(tax, currency)}
        </Row>
      </dl>
      <dl aria-live="polite" aria-atomic className="border-t pt-3.5 text-base font-semibold">
        <Row term={totalLabel} className="text-2xl tracking-tight">
          {formatMoney(total, currency)}
        </Row>
      </dl>
      {taxExemption && (
        <p className="text-muted-foreground mt-2 text-[0.8125rem]">
          {EXEMPTION_NOTES[taxExemption]}
        </p>
      )}
    </div>
  );
}

type LineRowProps = { line: Line; currency: string; isAhead?: boolean };

function LineRow({ line, currency, isAhead }: LineRowProps): ReactNode {
  const { kind, description, quantity, unitPrice, amount, periodStart, periodEnd } = line;
  return (
    <li className="flex justify-between gap-4">
      <div className="text-muted-foreground min-w-0 text-[0.8125rem]">
        <p className="text-foreground text-sm font-medium">{description}</p>
        {kind === "seats" && (
          <p>
            {countOf(quantity, "seat")} × {formatAmount(unitPrice, currency)}
          </p>
        )}
        {kind === "proration" && !isAhead && <p>Seats already used</p>}
        {periodStart && periodEnd && <p>{formatPeriod(periodStart, periodEnd)} (UTC)</p>}
      </div>
      <p className="shrink-0 font-medium">{formatAmount(amount, currency)}</p>
    </li>
  );
}

type RowProps = { term: string; className?: string; children: ReactNode };

function Row({ term, className, children }: RowProps): ReactNode {
  return (
    <div className="flex flex-wrap items-baseline justify-between gap-x-4">
      <dt>{term}</dt>
      <dd className={cn("text-right", className)}>{children}</dd>
    </div>
  );
}
