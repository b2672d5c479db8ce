import type { ReactNode } from "react";
import { cancelSubscriptionAction } from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { formatDate, formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import type { SeatsTerm } from "@/server/views/seats";
import type { Closable } from "./dialog-buttons";

function consequences({ unpaid, periodEnd, ifCancelled: last }: SeatsTerm): string[] {
  const kept = "Your users, invoices and SMS credits are kept.";
  if (unpaid)
    return [
      "Every user loses their seats now.",
      "The unpaid renewal is voided, and not tried again. Any charge on it for seats added earlier moves to your next purchase.",
      kept,
    ];
  return [
    "Your seats work until then. The rest of the period is not refunded.",
    last
      ? `A last payment of ${formatMoney(last.total, last.currency)} is charged on ${formatDate(periodEnd)}, for seats added during this period.`
      : "Nothing more is charged.",
    `${kept} You can take this back until the subscription pauses.`,
  ];
}

export default function CancelSubscriptionDialog({
  term,
  onClose,
}: Closable & { term: SeatsTerm }): ReactNode {
  const pauses = term.unpaid
    ? "at once, as its renewal is unpaid"
    : `on ${formatInstant(term.periodEnd)}`;
  return (
    <ConfirmDialog
      title="Cancel subscription"
      description={`Your subscription pauses ${pauses}.`}
      confirmLabel="Cancel subscription"
      destructive
      action={cancelSubscriptionAction}
      input={{}}
      success="Your subscription was cancelled."
      onClose={onClose}
    >
      <ul className="marker:text-muted-foreground list-disc space-y-1.5 pl-5">
        {consequences(term).map((consequence) => (
          <li key={consequence}>{consequence}</li>
        ))}
      </ul>
    </ConfirmDialog>
  );
}
