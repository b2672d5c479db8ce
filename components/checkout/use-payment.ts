import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import {
  abandonPaymentAction,
  continuePaymentAction,
} from "@/app/accounts/[accountId]/billing/(checkout)/payments/actions";
import { useAction } from "@/components/forms/use-action";
import { authenticateCard } from "@/components/payment/stripe-js";
import { toast } from "@/components/ui/toast";
import { accountPaths } from "@/server/domain/paths";
import type { CheckoutResult, PaymentView } from "@/server/views/payment";
import { type Action, type Failure, failure } from "@/server/web/action-result";
import type { PaymentOptions } from "@/server/web/payment-options";

export type PaymentCallbacks = {
  /** Left out, the browser goes to the payment's page. The payment is null if nothing was charged. */
  onPaid?: (payment: PaymentView | null) => void;
  /** Answers true if it has shown the failure itself, at a field. */
  onFailure?: (failure: Failure) => boolean | void;
};

type Step = () => Promise<unknown>;

export type PaymentFlow<Input> = {
  isBusy: boolean;
  failure: Failure | null;
  /** A step whose answer never came. Until it is repeated, exactly as it was, nothing else may start. */
  unanswered: Step | null;
  /** Runs one step at a time, so that a double click does nothing. */
  guard: <Result>(step: () => Promise<Result>) => Promise<Result | null>;
  /** Pays, through the bank's challenge if there is one. */
  pay: (input: Input) => Promise<void>;
  /** Answers with PayPal's order for the buyer to approve, or null if it did not come to that. */
  startPayPal: (input: Input) => Promise<string | null>;
  finishPayPal: () => Promise<void>;
  leavePayPal: (why: string) => Promise<void>;
};

const NO_ANSWER: Failure["code"][] = ["connection_lost", "unexpected", "unauthorized"];

export function usePayment<Input>(
  action: Action<Input, CheckoutResult>,
  { accountId, config }: PaymentOptions,
  { onPaid, onFailure }: PaymentCallbacks,
): PaymentFlow<Input> {
  const router = useRouter();
  const starting = useAction(action);
  const continuing = useAction(continuePaymentAction);
  const abandoning = useAction(abandonPaymentAction);
  const isRunning = useRef(false);
  const atPayPal = useRef<string | null>(null);
  const [isBusy, setBusy] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const [shown, setShown] = useState<Failure | null>(null);
  const [unanswered, setUnanswered] = useState<{ step: Step } | null>(null);

  async function guard<Result>(step: () => Promise<Result>): Promise<Result | null> {
    if (isRunning.current || isLeaving) return null;
    isRunning.current = true;
    setBusy(true);
    setShown(null);
    setUnanswered(null);
    try {
      return await step();
    } finally {
      isRunning.current = false;
      setBusy(false);
    }
  }

  function fail(failed: Failure, step: Step): void {
    if (NO_ANSWER.includes(failed.code)) setUnanswered({ step });
    if (!onFailure?.(failed)) setShown(failed);
  }

  function conclude(payment: PaymentView | null): void {
    const paths = accountPaths(accountId);
    if (onPaid && (!payment || payment.status === "succeeded")) {
      router.refresh();
      return onPaid(payment);
    }
    setLeaving(true);
    // A full load: the banners around the page have changed, and Back must not find this form.
    if (payment) return window.location.replace(paths.payment(payment.id));
    toast.success("Order confirmed. Nothing was charged today.");
    router.replace(paths.seats);
  }

  async function abandon(paymentId: string, why: string): Promise<void> {
    const result = await abandoning.run({ paymentId });
    if (!result) return;
    if (!result.ok) return fail(result, () => abandon(paymentId, why));
    if (result.data.status !== "canceled" && result.data.status !== "failed")
      return conclude(result.data);
    setShown(failure("payment_declined", `${why} Nothing was charged.`));
  }

  async function resume(paymentId: string, problem: string | null = null): Promise<void> {
    const result = await continuing.run({ paymentId });
    if (!result) return;
    if (!result.ok) return fail(result, () => resume(paymentId, problem));
    const { payment } = result.data;
    return problem && payment?.action ? abandon(paymentId, problem) : conclude(payment);
  }

  async function start(input: Input): Promise<PaymentView | null> {
    const result = await starting.run(input);
    if (!result) return null;
    if (!result.ok) fail(result, () => pay(input));
    else if (result.data.payment?.action) return result.data.payment;
    else conclude(result.data.payment);
    return null;
  }

  async function pay(input: Input): Promise<void> {
    const waiting = await start(input);
    if (!waiting) return;
    if (waiting.action?.provider !== "stripe" || !config.card) return conclude(waiting);
    await resume(waiting.id, await authenticateCard(config.card, waiting.action.clientSecret));
  }

  async function startPayPal(input: Input): Promise<string | null> {
    const waiting = await guard(() => start(input));
    atPayPal.current = waiting?.id ?? null;
    return waiting?.action?.reference ?? null;
  }

  async function returnFromPayPal(step: (paymentId: string) => Promise<void>): Promise<void> {
    const paymentId = atPayPal.current;
    atPayPal.current = null;
    if (paymentId) await guard(() => step(paymentId));
  }

  return {
    isBusy: isBusy || isLeaving,
    failure: shown,
    unanswered: unanswered?.step ?? null,
    guard,
    pay,
    startPayPal,
    finishPayPal: () => returnFromPayPal(resume),
    async leavePayPal(why) {
      if (!atPayPal.current) setShown(failure("payment_declined", why));
      await returnFromPayPal((paymentId) => abandon(paymentId, why));
    },
  };
}
