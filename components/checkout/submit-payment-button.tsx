import { LockKeyhole } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";

type SubmitPaymentButtonProps = { amount: string | null; pending: boolean };

/** The amount describes the button and stays out of its name, which then never changes. */
export function SubmitPaymentButton({ amount, pending }: SubmitPaymentButtonProps): ReactNode {
  const amountId = useId();
  return (
    <Button
      type="submit"
      size="lg"
      pending={pending}
      aria-describedby={amountId}
      className="w-full"
    >
      {!pending && <LockKeyhole aria-hidden />}
      <span>Submit payment</span>
      <span
        id={amountId}
        aria-hidden
        className="ml-1 border-l border-current/35 pl-3 tabular-nums empty:hidden"
      >
        {amount}
      </span>
    </Button>
  );
}
