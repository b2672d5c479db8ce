import type { ReactNode } from "react";
import { AmountRow } from "@/components/amounts/amount-row";
import { QuoteLines } from "@/components/amounts/quote-lines";
import { Summary } from "@/components/amounts/summary";
import { FormFailure } from "@/components/forms/form-failure";
import { Button } from "@/components/ui/button";
import { Skeleton } from "@/components/ui/skeleton";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import type { SeatChangePreview } from "@/server/operations/subscription/preview-seat-change";
import type { SeatPreview } from "./use-seat-preview";

type PreviewSummaryProps = {
  preview: SeatPreview;
  /** The same in a sentence. */
  explain: (shown: SeatChangePreview) => string;
};

/** What a change of seats charges, and when. */
export function PreviewSummary({ preview, explain }: PreviewSummaryProps): ReactNode {
  const { shown, ready, error, failure, refetch } = preview;
  if (error) return null;
  if (failure)
    return (
      <>
        <FormFailure failure={failure} />
        <Button variant="outline" onClick={refetch} className="justify-self-start">
          Try again
        </Button>
      </>
    );
  if (!shown) return <Skeleton className="h-36 rounded-lg" />;

  const { currency, dueToday, nextPayment } = shown;
  return (
    <div aria-live="polite" aria-busy={!ready} className="space-y-3">
      <Summary>
        <QuoteLines quote={shown} />
        <AmountRow strong label="Due today" value={formatMoney(dueToday, currency)} />
        {nextPayment && (
          <AmountRow
            label={`${nextPayment.last ? "Last" : "Next"} payment, ${formatDate(nextPayment.date)} (UTC)`}
            value={formatMoney(nextPayment.total, currency)}
          />
        )}
      </Summary>
      <p className="text-muted-foreground">{explain(shown)}</p>
    </div>
  );
}
