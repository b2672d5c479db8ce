import type { ReactNode } from "react";
import { countOf } from "@/server/domain/wording";
import type { Action } from "@/server/web/action-result";
import { ConfirmButton } from "../action-button";
import { Noted } from "../data-table";
import { plainError } from "../failures";

export function LastError({
  lastError,
  attempts,
}: {
  lastError: string | null;
  attempts: number;
}): ReactNode {
  return (
    <Noted note={attempts > 0 && countOf(attempts, "try", "tries")}>
      <span className="line-clamp-4" title={lastError ?? undefined}>
        {lastError && plainError(lastError)}
      </span>
    </Noted>
  );
}

type DiscardProps<Id> = { action: Action<Id, void>; id: Id; what: string; description: string };

export function DiscardButton<Id>({ action, id, what, description }: DiscardProps<Id>): ReactNode {
  return (
    <ConfirmButton
      action={action}
      input={id}
      title={`Discard this ${what}?`}
      description={description}
      confirmLabel={`Discard ${what}`}
      success={`The ${what} is discarded.`}
    >
      Discard
    </ConfirmButton>
  );
}
