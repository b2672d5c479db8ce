import { monthlyRevenue, type Term } from "../domain/subscription";
import { nextEvent, type TimelineFacts } from "../domain/timeline";
import { catalog } from "../platform/catalog";

type Facts = TimelineFacts & { subscription: Pick<Term, "cycle"> | null };

/** The account's columns that exist only so that the worker and reports can query by them. */
export function derivedFields(state: Facts): { nextDueAt: Date | null; mrr: number } {
  return {
    nextDueAt: nextEvent(state, catalog().days)?.at ?? null,
    mrr: state.subscription ? monthlyRevenue(state.subscription) : 0,
  };
}
