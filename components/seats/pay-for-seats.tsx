import Link from "next/link";
import { type ReactNode, useState } from "react";
import { payForSeatsAction } from "@/app/accounts/[accountId]/billing/(sections)/seats/actions";
import { PaymentForm } from "@/components/checkout/payment-form";
import { Alert } from "@/components/ui/alert";
import { DialogFooter } from "@/components/ui/dialog";
import { Skeleton } from "@/components/ui/skeleton";
import { accountPaths } from "@/server/domain/paths";
import type { PaymentOptions } from "@/server/web/payment-options";
import type { AddSeatsFormProps } from "./add-seats-dialog";
import type { TermProps } from "./dialog-buttons";
import { useSeatsQuery } from "./use-seats-query";

/** Seats added to an annual subscription are paid for at once. */
export default function PayForSeats(props: AddSeatsFormProps & TermProps): ReactNode {
  const { accountId, term, preview, order } = props;
  const { data: options, error } = useSeatsQuery<PaymentOptions>(accountId, "payment-options", {});
  // A count that is being retyped has no amount, and the form must keep its shape meanwhile.
  const [total, setTotal] = useState<number>();
  if (preview.shown && preview.shown.total !== total) setTotal(preview.shown.total);

  if (!term.hasBusinessDetails || error)
    return (
      <>
        {error ? <Alert tone="danger">{error.message}</Alert> : <BusinessNeeded {...props} />}
        <DialogFooter />
      </>
    );
  if (!options || (total === undefined && !preview.error && !preview.failure))
    return <Skeleton className="h-96 rounded-lg" />;

  return (
    <PaymentForm
      options={options}
      action={payForSeatsAction}
      input={(payment) => ({ ...order, ...payment })}
      due={{ total: total ?? 0, currency: term.currency }}
      isUpdating={!preview.ready && !preview.error && !preview.failure}
      validate={() => preview.ready !== undefined}
      onPaid={props.onAdded}
      onFailure={preview.onFailure}
      footer={<DialogFooter className="-mt-3 sm:*:w-full" />}
    >
      {props.children}
    </PaymentForm>
  );
}

function BusinessNeeded({ accountId }: TermProps): ReactNode {
  return (
    <Alert title="The invoice needs your business details">
      Enter them under{" "}
      <Link href={accountPaths(accountId).transactions} className="link">
        Transactions
      </Link>
      , and then add the seats.
    </Alert>
  );
}
