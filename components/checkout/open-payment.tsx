"use client";

import { useQuery } from "@tanstack/react-query";
import { LoaderCircle, ShieldQuestionMark } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import {
  abandonPaymentAction,
  continuePaymentAction,
} from "@/app/accounts/[accountId]/billing/(checkout)/payments/actions";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { authenticateCard, type CardConfig } from "@/components/payment/stripe-js";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { ButtonLink } from "@/components/ui/button-link";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import type { PaymentView } from "@/server/views/payment";
import { PaymentHeadline } from "./payment-headline";
import { useOwnQueryClient } from "./use-own-query-client";

const FIRST_WAIT_MS = 2_000;
const LONGEST_WAIT_MS = 30_000;

/** Has the server ask the provider, at once and then ever less often, and redraws the page on news. */
function usePaymentWatch({ id, status }: PaymentView): () => Promise<unknown> {
  const router = useRouter();
  const { run } = useAction(continuePaymentAction);

  async function check(): Promise<null> {
    const result = await run({ paymentId: id });
    const hasNews = result?.ok
      ? result.data.payment?.status !== status
      : result?.code === "payment_declined";
    if (hasNews) router.refresh();
    return null;
  }

  const { refetch } = useQuery(
    {
      queryKey: [id, status],
      queryFn: check,
      refetchInterval: ({ state }) =>
        Math.min(FIRST_WAIT_MS * Math.max(state.dataUpdateCount, 1), LONGEST_WAIT_MS),
    },
    useOwnQueryClient(),
  );
  return () => refetch({ cancelRefetch: false });
}

type OpenPaymentProps = { payment: PaymentView; card: CardConfig | null };

/** A payment that is with the provider, or waits for the customer. */
export function OpenPayment({ payment, card }: OpenPaymentProps): ReactNode {
  const { id, accountId, action } = payment;
  const amount = formatMoney(payment.amount, payment.currency);
  const router = useRouter();
  const checkNow = usePaymentWatch(payment);
  const cancel = useAction(abandonPaymentAction, { onSuccess: () => router.refresh() });
  const [isConfirming, startConfirming] = useTransition();
  const [problem, setProblem] = useState<string | null>(null);

  async function confirm(config: CardConfig, clientSecret: string): Promise<void> {
    setProblem(await authenticateCard(config, clientSecret));
    await checkNow();
  }

  if (!action)
    return (
      <PaymentHeadline
        tone="info"
        icon={<LoaderCircle className="animate-spin" />}
        title="Your payment is being processed"
        actions={
          <ButtonLink variant="outline" href={accountPaths(accountId).billing}>
            Back to Billing
          </ButtonLink>
        }
      >
        We are waiting for the payment provider to confirm {amount}. There is no need to pay again
        or to keep this page open: once it is paid, the invoice is sent by email.
      </PaymentHeadline>
    );

  const actions = (
    <>
      <Button
        variant="outline"
        pending={cancel.pending}
        onClick={() => cancel.run({ paymentId: id })}
      >
        Cancel payment
      </Button>
      {action.provider === "paypal" && (
        <Button asChild>
          <a href={action.approvalUrl}>Continue to PayPal</a>
        </Button>
      )}
      {action.provider === "stripe" && card && (
        <Button
          pending={isConfirming}
          onClick={() => startConfirming(() => confirm(card, action.clientSecret))}
        >
          Confirm with your bank
        </Button>
      )}
    </>
  );
  return (
    <>
      <PaymentHeadline
        tone="warning"
        icon={<ShieldQuestionMark />}
        title="Confirm your payment"
        actions={actions}
      >
        {action.provider === "paypal" ? "PayPal" : "Your bank"} needs you to approve {amount}.
        Nothing is charged until you do.
      </PaymentHeadline>
      {problem && <Alert tone="danger">{problem}</Alert>}
      <FormFailure failure={cancel.failure} />
    </>
  );
}
