"use client";

import type { ReactNode } from "react";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import type { ProductSeats, SeatsTerm } from "@/server/views/seats";
import { DialogButton } from "@/components/forms/dialog-button";

// The dialogs bring Radix, Zod, TanStack Query and the payment form, which the page does without.
const AddSeatsDialog = lazyOverlay(() => import("./add-seats-dialog"));
const RemoveSeatsDialog = lazyOverlay(() => import("./remove-seats-dialog"));
const ChangeCycleDialog = lazyOverlay(() => import("./change-cycle-dialog"));
const CancelSubscriptionDialog = lazyOverlay(() => import("./cancel-subscription-dialog"));
const PayFirstDialog = lazyOverlay(() => import("./pay-first-dialog"));

export type TermProps = { accountId: string; term: SeatsTerm };
export type ProductProps = TermProps & { product: ProductSeats };
export type Closable = { onClose: () => void };

export function AddSeatsButton(props: ProductProps): ReactNode {
  const { accountId, term, product } = props;
  return (
    <DialogButton
      dialog={(close) =>
        term.unpaid ? (
          <PayFirstDialog accountId={accountId} goal="add seats" onClose={close} />
        ) : (
          <AddSeatsDialog {...props} onClose={close} />
        )
      }
    >
      {product.paid > 0 ? "Add seats" : "Purchase now"}
    </DialogButton>
  );
}

export function RemoveSeatsButton(props: ProductProps & { othersRenew: boolean }): ReactNode {
  return (
    <DialogButton
      variant="outline"
      dialog={(close) => <RemoveSeatsDialog {...props} onClose={close} />}
    >
      Remove seats
    </DialogButton>
  );
}

export function ChangeCycleButton(props: TermProps): ReactNode {
  const { accountId, term } = props;
  return (
    <DialogButton
      variant="outline"
      disabledReason={!term.renews && "There is no renewal ahead. Keep the subscription first."}
      dialog={(close) =>
        term.unpaid ? (
          <PayFirstDialog accountId={accountId} goal="change the billing cycle" onClose={close} />
        ) : (
          <ChangeCycleDialog {...props} onClose={close} />
        )
      }
    >
      Switch to {term.ifSwitched.cycle}
    </DialogButton>
  );
}

export function CancelSubscriptionButton({ term }: Pick<TermProps, "term">): ReactNode {
  return (
    <DialogButton
      variant="link"
      className="text-destructive"
      dialog={(close) => <CancelSubscriptionDialog term={term} onClose={close} />}
    >
      Cancel subscription
    </DialogButton>
  );
}
