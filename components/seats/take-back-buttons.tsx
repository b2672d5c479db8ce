"use client";

import type { ReactNode } from "react";
import {
  changeCycleAction,
  changeSeatsAction,
} from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { useAction } from "@/components/forms/use-action";
import type { ButtonProps } from "@/components/ui/button";
import type { Cycle, SeatCounts } from "@/server/domain/types";
import { ScriptButton } from "@/components/forms/script-button";

/** Sets the counts back to what is paid for. That is free, so any other total is refused. */
export function KeepSeatsButton({
  seats,
  success,
  ...button
}: ButtonProps & { seats: SeatCounts; success: string }): ReactNode {
  const { run, pending } = useAction(changeSeatsAction, { success, toastFailure: true });
  return (
    <ScriptButton pending={pending} onClick={() => run({ seats, expectedTotal: 0 })} {...button} />
  );
}

export function RevertCycleButton({ cycle }: { cycle: Cycle }): ReactNode {
  const { run, pending } = useAction(changeCycleAction, {
    success: `Billing stays ${cycle}.`,
    toastFailure: true,
  });
  return (
    <ScriptButton variant="outline" pending={pending} onClick={() => run({ cycle })}>
      Revert to {cycle}
    </ScriptButton>
  );
}
