import type { ReactNode } from "react";
import { changeCycleAction } from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { AmountRow } from "@/components/amounts/amount-row";
import { QuoteLines } from "@/components/amounts/quote-lines";
import { Summary } from "@/components/amounts/summary";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import type { Closable, TermProps } from "./dialog-buttons";

export default function ChangeCycleDialog({ term, onClose }: TermProps & Closable): ReactNode {
  const { cycle, payment } = term.ifSwitched;
  const date = formatDate(term.periodEnd);
  const saving = cycle === "annual" ? term.annualSaving : -term.annualSaving;
  const difference = formatMoney(Math.abs(saving), term.currency);
  return (
    <ConfirmDialog
      title="Change billing cycle"
      description={`Your subscription switches to ${cycle} billing on its next recurring payment date, ${date} (UTC).`}
      confirmLabel="Update subscription"
      action={changeCycleAction}
      input={{ cycle }}
      success={`Billing switches to ${cycle} on ${date}.`}
      onClose={onClose}
    >
      {payment && (
        <Summary>
          <QuoteLines quote={payment} />
          <AmountRow
            strong
            label="Next payment"
            value={formatMoney(payment.total, payment.currency)}
          />
        </Summary>
      )}
      <p>
        {saving > 0 && `You save ${difference} a year before tax. `}
        {saving < 0 && `That is ${difference} a year more, before tax. `}
        Nothing is charged today, and you can revert the switch until it starts.
      </p>
    </ConfirmDialog>
  );
}
