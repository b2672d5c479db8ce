"use client";

import { type ReactNode, useState } from "react";
import {
  setAutoTopUpAction,
  turnOffAutoTopUpAction,
} from "@/app/accounts/[accountId]/billing/(sections)/seats/top-up-actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { typedAmount, typedCount } from "@/components/forms/typed-numbers";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import { formatMoney, toDecimal } from "@/server/domain/money";
import type { AutoTopUp } from "@/server/domain/types";
import { countOf } from "@/server/domain/wording";
import type { TopUpOffer } from "@/server/views/top-up-offers";

export type TopUpProps = { setting: AutoTopUp | null; offers: TopUpOffer[]; currency: string };

export default function TopUpDialog(props: TopUpProps & { onClose: () => void }): ReactNode {
  const { setting, offers, currency, onClose } = props;
  const [errors, setErrors] = useState<Record<string, string | undefined>>({});
  const save = useAction(setAutoTopUpAction, {
    success: "Automatic top-up is on.",
    onSuccess: onClose,
    onFailure: ({ fields }) => setErrors(fields),
  });
  const turnOff = useAction(turnOffAutoTopUpAction, {
    success: "Automatic top-up is off.",
    onSuccess: onClose,
    toastFailure: true,
  });

  function submit(data: FormData): void {
    const typed = (name: string): string => String(data.get(name)).trim();
    const threshold = typedCount(typed("threshold"));
    const monthlyCap = typedAmount(typed("monthlyCap"), currency);
    const example = toDecimal(15_000, currency);
    setErrors({
      threshold: threshold === null ? "Enter a whole number of credits." : undefined,
      monthlyCap: monthlyCap === null ? `Enter an amount, such as ${example}.` : undefined,
    });
    if (threshold === null || monthlyCap === null) return;
    void save.run({ credits: Number(typed("credits")), threshold, monthlyCap });
  }

  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Automatic top-up"
        description="Buys SMS credits with your primary payment method. If a charge is declined, it turns itself off and tells the administrators."
      >
        <Form onSubmit={submit}>
          <Field label="Package" hint="Prices include any tax." error={errors.credits}>
            <NativeSelect name="credits" defaultValue={setting?.credits}>
              {offers.map(({ credits, total }) => (
                <option key={credits} value={credits}>
                  {`${countOf(credits, "credit")} for ${formatMoney(total, currency)}`}
                </option>
              ))}
            </NativeSelect>
          </Field>
          <Field
            label="Buy at a balance of"
            hint="If the balance is already this low, the first top-up is charged now."
            error={errors.threshold}
          >
            <Input name="threshold" inputMode="numeric" defaultValue={setting?.threshold ?? 10} />
          </Field>
          <Field
            label={`Monthly cap (${currency})`}
            hint="The most that top-ups may cost in a calendar month."
            error={errors.monthlyCap}
          >
            <Input
              name="monthlyCap"
              inputMode="decimal"
              defaultValue={setting ? toDecimal(setting.monthlyCap, currency) : ""}
            />
          </Field>
          {!Object.values(errors).some(Boolean) && <FormFailure failure={save.failure} />}
          <DialogFooter>
            {setting && (
              <Button variant="outline" pending={turnOff.pending} onClick={() => turnOff.run({})}>
                Turn off
              </Button>
            )}
            <Button type="submit" pending={save.pending}>
              {setting ? "Save" : "Turn on"}
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
