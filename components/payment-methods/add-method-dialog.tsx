import { type ReactNode, useRef, useState } from "react";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { CardForm, type CardFormHandle } from "@/components/payment/card-form";
import { PayPalSaveButton } from "@/components/payment/paypal-button";
import { ProviderPicker } from "@/components/payment/provider-picker";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { toast } from "@/components/ui/toast";
import type { Provider } from "@/server/domain/types";
import type { MethodsOverview } from "@/server/views/payment-methods";
import type { PaymentOptions } from "@/server/web/payment-options";
import { BillingAgreementNote } from "./billing-agreement-note";
import { MethodAdded } from "./method-added";
import { useAddMethod } from "./use-add-method";

type AddMethodDialogProps = {
  overview: MethodsOverview;
  options: PaymentOptions;
  onClose: () => void;
};

export default function AddMethodDialog({
  overview,
  options,
  onClose,
}: AddMethodDialogProps): ReactNode {
  const { card, paypal } = options.config;
  const providers = [card && ("stripe" as const), paypal && ("paypal" as const)].filter(
    (provider) => provider !== null,
  );
  const [provider, setProvider] = useState<Provider>(card ? "stripe" : "paypal");
  const [savedId, setSavedId] = useState<string>();
  const cardForm = useRef<CardFormHandle>(null);
  const flow = useAddMethod((methodId, savedAt) => {
    if (savedAt === "paypal" || overview.overdue) return setSavedId(methodId);
    toast.success("The card was saved. Nothing was charged.");
    onClose();
  });

  function submit(): void {
    if (provider === "stripe" && card && cardForm.current)
      void flow.addCard(cardForm.current, card);
  }

  function choose(chosen: Provider): void {
    if (flow.isBusy) return;
    flow.clearFailure();
    setProvider(chosen);
  }

  const description =
    overview.methods.length === 0
      ? "It becomes your primary method. Nothing is charged now."
      : "It is kept as a secondary method. Nothing is charged now.";

  return (
    <Dialog open onOpenChange={() => flow.isBusy || onClose()}>
      <DialogContent title="Add payment method" description={!savedId && description}>
        {savedId ? (
          <MethodAdded accountId={options.accountId} methodId={savedId} overview={overview} />
        ) : (
          <Form onSubmit={submit}>
            <ProviderPicker
              legend="Payment details"
              providers={providers}
              value={provider}
              onChange={choose}
            />
            {/* Hidden and not removed, so that a look at PayPal does not clear the card. */}
            <div hidden={provider !== "stripe"}>
              {card && (
                <CardForm
                  ref={cardForm}
                  config={card}
                  countries={options.countries}
                  defaults={options.cardholder}
                />
              )}
            </div>
            {provider === "paypal" && paypal && (
              <>
                <BillingAgreementNote />
                <PayPalSaveButton
                  config={paypal}
                  createSetupToken={flow.startPayPal}
                  onApprove={flow.finishPayPal}
                  onCancel={() => flow.giveUp("You cancelled in PayPal.")}
                  onError={flow.giveUp}
                />
              </>
            )}
            <FormFailure failure={flow.failure} />
            <DialogFooter>
              {flow.askAgain && (
                <Button variant="outline" onClick={flow.askAgain}>
                  Check again
                </Button>
              )}
              {provider === "stripe" && (
                <Button type="submit" pending={flow.isBusy}>
                  Add payment method
                </Button>
              )}
            </DialogFooter>
          </Form>
        )}
      </DialogContent>
    </Dialog>
  );
}
