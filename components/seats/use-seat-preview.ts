import { seatCountSchema } from "@/server/domain/inputs";
import type { SeatChangePreview } from "@/server/operations/subscription/preview-seat-change";
import type { Failure } from "@/server/web/action-result";
import type { ProductProps } from "./dialog-buttons";
import { useSeatsQuery } from "./use-seats-query";

export type SeatPreview = {
  /** What to show. It may be for the count typed before, while `ready` is not yet set. */
  shown: SeatChangePreview | undefined;
  /** The server's answer for the count as it is typed now. Only this may be confirmed. */
  ready: SeatChangePreview | undefined;
  /** What is wrong with the count. */
  error: string | undefined;
  /** Why no amount could be worked out, if not because of the count. */
  failure: Failure | null;
  /** Why the change cannot be confirmed yet. */
  blockedBy: string | undefined;
  refetch: () => void;
  /** For the action that confirms the change: shows the new amount if it has changed. */
  onFailure: (failed: Failure) => void;
};

const COUNT_FAULTS: Failure["code"][] = ["invalid_request", "limit_exceeded"];

function countFault(count: number, most: number): string | undefined {
  if (count === 0) return "Enter at least 1 seat.";
  const fault = seatCountSchema.safeParse(count).error?.issues[0]?.message;
  if (fault || count <= most) return fault;
  return `You can remove at most ${most.toLocaleString("en-US")}.`;
}

export function useSeatPreview(
  { accountId, product }: ProductProps,
  direction: "add" | "remove",
  count: number,
): SeatPreview {
  const fault = countFault(count, direction === "add" ? Infinity : product.paid);
  const by = String(direction === "add" ? count : -count);
  const query = useSeatsQuery<SeatChangePreview>(
    accountId,
    "preview",
    fault ? null : { product: product.id, by },
  );
  const failure = (query.error?.cause as Failure | undefined) ?? null;
  const atField = failure && COUNT_FAULTS.includes(failure.code);
  const shown = fault || failure ? undefined : query.data;
  const ready = query.isFetching || query.isPlaceholderData ? undefined : shown;
  return {
    shown,
    ready,
    blockedBy: ready ? undefined : (fault ?? failure?.message ?? "The amount is being worked out."),
    error: fault ?? (atField ? failure.message : undefined),
    failure: atField ? null : failure,
    refetch: () => void query.refetch(),
    onFailure({ code }) {
      if (code === "amount_changed") void query.refetch();
    },
  };
}
