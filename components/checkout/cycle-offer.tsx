import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Product } from "@/server/domain/catalog";
import { formatMoney, scale, sum } from "@/server/domain/money";
import type { Cycle } from "@/server/domain/types";
import { CYCLE_UNITS } from "@/server/domain/wording";
import type { SeatOrder } from "./seat-order";

type CycleOfferProps = {
  order: SeatOrder;
  products: Product[];
  currency: string;
  onSwitch: (cycle: Cycle) => void;
};

/** Null where a year costs no less than twelve months, or a count is not a number of seats. */
function describeSaving({ order, products, currency }: CycleOfferProps): string | null {
  const costOf = (cycle: Cycle): number =>
    sum(products.map(({ id, prices }) => prices[cycle] * (order.seats[id] ?? 0)));
  const twelveMonths = 12 * costOf("monthly");
  const saving = twelveMonths - costOf("annual");
  const areCounts = Object.values(order.seats).every(
    (count) => Number.isInteger(count) && count >= 0,
  );
  if (!areCounts || !Number.isSafeInteger(twelveMonths) || saving <= 0) return null;
  return `${formatMoney(saving, currency)} a year (${scale(100, saving, twelveMonths)}%)`;
}

export function CycleOffer(props: CycleOfferProps): ReactNode {
  const isAnnual = props.order.cycle === "annual";
  const other = isAnnual ? "monthly" : "annual";
  const saving = describeSaving(props);
  return (
    <div className="bg-muted flex flex-wrap items-center justify-between gap-x-3 gap-y-2 rounded-lg border px-3.5 py-3">
      <p className="min-w-0 flex-1 basis-32 text-[0.8125rem]">
        {saving ? (
          <>
            {isAnnual ? "You save" : "Save"}{" "}
            <strong className="text-success font-semibold">{saving}</strong>
            {isAnnual ? "." : " by paying annually."}
          </>
        ) : (
          `You pay once a ${CYCLE_UNITS[props.order.cycle]}.`
        )}
      </p>
      <Button variant="outline" size="sm" onClick={() => props.onSwitch(other)}>
        Switch to {other}
      </Button>
    </div>
  );
}
