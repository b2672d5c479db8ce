"use client";

import { type ReactNode, startTransition, useOptimistic } from "react";
import {
  assignSeatAction,
  unassignSeatAction,
} from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { useAction } from "@/components/forms/use-action";
import { useHydrated } from "@/components/forms/use-hydrated";
import { Switch } from "@/components/ui/switch";
import { toast } from "@/components/ui/toast";
import type { Seat } from "@/server/operations/seats/seat";

type SeatSwitchProps = {
  seat: Seat;
  label: string;
  held: boolean;
  /** It stays focusable, so that the reason can be read out, and gives the reason when pressed. */
  disabledReason?: string;
};

export function SeatSwitch({ seat, label, held, disabledReason }: SeatSwitchProps): ReactNode {
  const [shown, show] = useOptimistic(held);
  const { run } = useAction(held ? unassignSeatAction : assignSeatAction, {
    success: `The ${label} was ${held ? "unassigned" : "assigned"}.`,
    toastFailure: true,
  });

  function toggle(): void {
    if (disabledReason) return toast.info(disabledReason);
    if (shown !== held) return;
    startTransition(async () => {
      show(!held);
      await run(seat);
    });
  }

  return (
    <Switch
      aria-label={label}
      checked={shown}
      onChange={toggle}
      disabled={!useHydrated()}
      aria-disabled={disabledReason ? true : undefined}
      aria-busy={shown !== held || undefined}
      title={disabledReason}
      className="has-aria-disabled:opacity-45 [&_[aria-disabled]]:cursor-not-allowed [&_input]:opacity-100!"
    />
  );
}
