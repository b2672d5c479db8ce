import { type ReactNode, useState } from "react";
import { changeSeatsAction } from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { NumberStepper } from "@/components/ui/number-stepper";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { countOf } from "@/server/domain/wording";
import type { SeatChangePreview } from "@/server/operations/subscription/preview-seat-change";
import type { Closable, ProductProps } from "./dialog-buttons";
import { PersonPicker, type Picked } from "./person-picker";
import { PreviewSummary } from "./preview-summary";
import { useSeatPreview } from "./use-seat-preview";

type RemoveSeatsDialogProps = ProductProps & Closable & { othersRenew: boolean };

function confirmLabel(preview: SeatChangePreview | undefined, pauses: boolean): string {
  if (pauses) return "Remove seats and pause";
  const payment = preview?.nextPayment;
  return payment
    ? `Remove seats and renew for ${formatMoney(payment.total, payment.currency)}`
    : "Remove seats";
}

export default function RemoveSeatsDialog(props: RemoveSeatsDialogProps): ReactNode {
  const { accountId, product, term, othersRenew, onClose } = props;
  const ending = product.paid - product.next;
  const [count, setCount] = useState(ending || 1);
  const [picked, setPicked] = useState<Picked[] | null>(null);
  const preview = useSeatPreview(props, "remove", count);
  const { shown, ready } = preview;

  const date = formatDate(term.periodEnd);
  const pauses = shown?.seats === 0 && !othersRenew;
  const atOnce = pauses && term.unpaid;
  const losers = shown ? (picked ?? shown.chosen).slice(0, shown.losing) : [];
  const { run, pending, failure } = useAction(changeSeatsAction, {
    success: atOnce
      ? "Your subscription is paused."
      : `${countOf(count, "seat")} will be removed on ${date}.`,
    onSuccess: onClose,
    onFailure: preview.onFailure,
  });

  function confirm(): void {
    if (!ready) return;
    void run({
      seats: { [product.id]: ready.seats },
      release: { [product.id]: losers.map(({ id }) => id) },
      expectedTotal: ready.total,
    });
  }

  return (
    <Dialog open onOpenChange={() => pending || onClose()}>
      <DialogContent
        title="Remove seats"
        description={`${product.name}: ${product.paid.toLocaleString("en-US")} paid, ${product.assigned.toLocaleString("en-US")} assigned.`}
      >
        <Form onSubmit={confirm}>
          <Field
            label="Seats to remove"
            error={preview.error}
            hint={ending > 0 && `This replaces the pending removal of ${countOf(ending, "seat")}.`}
          >
            <NumberStepper value={count} onChange={setCount} min={1} max={product.paid} />
          </Field>
          {shown && shown.losing > 0 && shown.seats > 0 && (
            <PersonPicker
              accountId={accountId}
              among={{ holding: product.id }}
              legend={`Who loses their seat on ${date}?`}
              hint="Where you do not choose, the newest assignments go."
              nobody="No one holds this seat."
              most={shown.losing}
              picked={losers}
              onChange={setPicked}
            />
          )}
          {pauses && (
            <Alert tone="warning" title="This pauses your subscription">
              {atOnce
                ? "It pauses at once, as its renewal is unpaid. That invoice is voided."
                : `No seat is left to renew on ${date}. You can take this back until then.`}
            </Alert>
          )}
          <PreviewSummary
            preview={preview}
            explain={({ seats }) =>
              atOnce
                ? "Every user loses their seat now."
                : `All your seats work until ${date}, and are not refunded. You then have ${countOf(seats, `${product.name} seat`)}.`
            }
          />
          <FormFailure failure={failure} />
          <DialogFooter>
            <Button
              type="submit"
              variant={pauses ? "destructive" : "default"}
              pending={pending}
              disabledReason={preview.blockedBy}
            >
              {confirmLabel(shown, pauses)}
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
