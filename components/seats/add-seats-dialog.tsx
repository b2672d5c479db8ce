import { type ReactNode, Suspense, useState } from "react";
import { changeSeatsAction } from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { NumberStepper } from "@/components/ui/number-stepper";
import { Skeleton } from "@/components/ui/skeleton";
import { toast } from "@/components/ui/toast";
import { LIMITS } from "@/server/domain/limits";
import { formatMoney } from "@/server/domain/money";
import type { SeatCounts } from "@/server/domain/types";
import { countOf, CYCLE_UNITS } from "@/server/domain/wording";
import type { SeatChangePreview } from "@/server/operations/subscription/preview-seat-change";
import type { Closable, ProductProps } from "./dialog-buttons";
import { PersonPicker, type Picked } from "./person-picker";
import { PreviewSummary } from "./preview-summary";
import { type SeatPreview, useSeatPreview } from "./use-seat-preview";

// A monthly subscription takes no payment here, and so loads no provider's code.
const PayForSeats = lazyOverlay(() => import("./pay-for-seats"));

export type AddSeatsFormProps = {
  preview: SeatPreview;
  order: { seats: SeatCounts; assign: Record<string, string[]> };
  onAdded: () => void;
  children: ReactNode;
};

function explain({ product, term }: ProductProps, { seats, dueToday }: SeatChangePreview): string {
  const ending = product.paid - product.next;
  return [
    `You will have ${countOf(seats, "seat")}, usable at once.`,
    dueToday > 0
      ? "The rest of this period is charged now."
      : "The rest of this period is added to your next invoice.",
    !term.renews && "This also takes back your cancellation, for this product.",
    term.renews &&
      ending > 0 &&
      `This also takes back the pending removal of ${countOf(ending, "seat")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export default function AddSeatsDialog(props: ProductProps & Closable): ReactNode {
  const { accountId, product, term, onClose } = props;
  const [count, setCount] = useState(1);
  const [picked, setPicked] = useState<Picked[]>([]);
  const preview = useSeatPreview(props, "add", count);
  const holders = picked.slice(0, count);

  const form: AddSeatsFormProps = {
    preview,
    order: {
      seats: preview.ready ? { [product.id]: preview.ready.seats } : {},
      assign: { [product.id]: holders.map(({ id }) => id) },
    },
    onAdded() {
      toast.success(`Added ${countOf(count, `${product.name} seat`)}.`);
      onClose();
    },
    children: (
      <div className="grid grid-cols-1 gap-4">
        <Field label="Seats to add" error={preview.error}>
          <NumberStepper
            value={count}
            onChange={setCount}
            min={1}
            max={LIMITS.seatsPerProduct}
            // The payment form arrives after the dialog has placed the focus.
            autoFocus={term.cycle === "annual"}
          />
        </Field>
        {!preview.error && (
          <PersonPicker
            accountId={accountId}
            among={{ lacking: product.id }}
            legend="Assign the new seats"
            hint="You can also do this later."
            nobody="Every user already has this seat."
            most={count}
            picked={holders}
            onChange={setPicked}
          />
        )}
        <PreviewSummary preview={preview} explain={(shown) => explain(props, shown)} />
      </div>
    ),
  };

  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Add seats"
        description={`${product.name}, at ${formatMoney(product.prices[term.cycle], term.currency)} a seat a ${CYCLE_UNITS[term.cycle]}.`}
      >
        {term.cycle === "annual" ? (
          <Suspense fallback={<Skeleton className="h-96 rounded-lg" />}>
            <PayForSeats {...form} accountId={accountId} term={term} onClose={onClose} />
          </Suspense>
        ) : (
          <AddToNextInvoice {...form} />
        )}
      </DialogContent>
    </Dialog>
  );
}

function AddToNextInvoice({ preview, order, onAdded, children }: AddSeatsFormProps): ReactNode {
  const { shown, ready, blockedBy, onFailure } = preview;
  const { run, pending, failure } = useAction(changeSeatsAction, { onSuccess: onAdded, onFailure });
  return (
    <Form onSubmit={() => ready && run({ ...order, expectedTotal: ready.total })}>
      {children}
      <FormFailure failure={failure} />
      <DialogFooter>
        <Button type="submit" pending={pending} disabledReason={blockedBy}>
          {shown ? `Add seats for ${formatMoney(shown.total, shown.currency)}` : "Add seats"}
        </Button>
      </DialogFooter>
    </Form>
  );
}
