import { useRef, useState } from "react";
import {
  addPaymentMethodAction,
  finishAddingMethodAction,
} from "@/app/accounts/[accountId]/billing/(sections)/payment-methods/actions";
import { useAction } from "@/components/forms/use-action";
import type { CardFormHandle } from "@/components/payment/card-form";
import { authenticateCard, type CardConfig } from "@/components/payment/stripe-js";
import type { SetupResult } from "@/server/billing/set-up-method";
import type { Provider } from "@/server/domain/types";
import { type ActionResult, type Failure, failure } from "@/server/web/action-result";

type Waiting = Extract<SetupResult, { status: "requires_action" }>;

type AddMethodFlow = {
  isBusy: boolean;
  failure: Failure | null;
  /** Set when the customer has approved, and our answer to that was lost. */
  askAgain: (() => void) | null;
  addCard: (card: CardFormHandle, config: CardConfig) => Promise<void>;
  /** Answers with PayPal's setup token, or null once the failure is shown. */
  startPayPal: () => Promise<string | null>;
  finishPayPal: () => Promise<void>;
  giveUp: (why: string) => void;
  clearFailure: () => void;
};

const WORTH_ASKING_AGAIN: Failure["code"][] = [
  "connection_lost",
  "unexpected",
  "unauthorized",
  "provider_unavailable",
];

export function useAddMethod(
  onSaved: (methodId: string, provider: Provider) => void,
): AddMethodFlow {
  const starting = useAction(addPaymentMethodAction);
  const finishing = useAction(finishAddingMethodAction);
  const isAddingCard = useRef(false);
  const atPayPal = useRef<Waiting | null>(null);
  const [isBusy, setBusy] = useState(false);
  const [shown, show] = useState<{ failure: Failure; retry?: () => void } | null>(null);

  function giveUp(why: string): void {
    show({ failure: failure("payment_declined", `${why} Nothing was saved.`) });
  }

  /** Answers with the set-up if it still waits for the customer. */
  function take(
    result: ActionResult<SetupResult> | null,
    provider: Provider,
    retry?: () => void,
  ): Waiting | null {
    if (!result) return null;
    if (!result.ok)
      show({ failure: result, ...(WORTH_ASKING_AGAIN.includes(result.code) && { retry }) });
    else if (result.data.status === "saved") onSaved(result.data.methodId, provider);
    else return result.data;
    return null;
  }

  async function start(provider: Provider, token?: string): Promise<Waiting | null> {
    show(null);
    return take(await starting.run({ provider, token }), provider);
  }

  async function finish(waiting: Waiting, ifUnconfirmed: string): Promise<void> {
    show(null);
    const result = await finishing.run({ setupId: waiting.setupId });
    const retry = (): void => void finish(waiting, ifUnconfirmed);
    if (take(result, waiting.action.provider, retry)) giveUp(ifUnconfirmed);
  }

  async function addCard(card: CardFormHandle, config: CardConfig): Promise<void> {
    const token = await card.createToken();
    const waiting = token ? await start("stripe", token) : null;
    if (waiting?.action.provider !== "stripe") return;
    const problem = await authenticateCard(config, waiting.action.clientSecret);
    await finish(waiting, problem ?? "Your bank did not confirm the card.");
  }

  return {
    isBusy: isBusy || starting.pending || finishing.pending,
    failure: shown?.failure ?? null,
    askAgain: shown?.retry ?? null,
    giveUp,
    clearFailure: () => show(null),
    async addCard(card, config) {
      if (isAddingCard.current) return;
      isAddingCard.current = true;
      setBusy(true);
      await addCard(card, config).finally(() => {
        isAddingCard.current = false;
        setBusy(false);
      });
    },
    async startPayPal() {
      atPayPal.current = await start("paypal");
      return atPayPal.current?.reference ?? null;
    },
    async finishPayPal() {
      if (atPayPal.current) await finish(atPayPal.current, "PayPal did not confirm the agreement.");
    },
  };
}
