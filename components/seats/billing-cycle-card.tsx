import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { formatDate, formatPeriod } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { CYCLE_LABELS } from "@/server/domain/wording";
import { ChangeCycleButton, type TermProps } from "./dialog-buttons";
import { RevertCycleButton } from "./take-back-buttons";

export function BillingCycleCard(props: TermProps): ReactNode {
  const { cycle, nextCycle, periodStart, periodEnd, annualSaving, currency, renews } = props.term;
  const switching = renews && nextCycle !== cycle;
  return (
    <Card aria-label="Billing cycle">
      <CardHeader title="Billing cycle" className="pb-2" />
      <CardContent className="space-y-3.5">
        <div>
          <p className="text-2xl font-semibold tracking-tight">{CYCLE_LABELS[cycle]}</p>
          <p className="text-muted-foreground">{formatPeriod(periodStart, periodEnd)} (UTC)</p>
        </div>
        {switching && (
          <p className="bg-info-soft rounded-lg px-3 py-2.5">
            Switches to {nextCycle} billing on {formatDate(periodEnd)} (UTC).
          </p>
        )}
        <div className="flex flex-wrap items-center gap-2.5">
          {switching ? <RevertCycleButton cycle={cycle} /> : <ChangeCycleButton {...props} />}
          {!switching && cycle === "monthly" && annualSaving > 0 && (
            <Badge tone="success">Save {formatMoney(annualSaving, currency)} a year</Badge>
          )}
        </div>
      </CardContent>
    </Card>
  );
}
