import { type ReactNode, useState } from "react";
import { Form } from "@/components/forms/form";
import { BrandMark } from "@/components/payment/brand-mark";
import { MethodStatus } from "@/components/payment-methods/method-status";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import type { PanelMethod } from "@/server/sandbox/panel";
import { type Behavior, BEHAVIORS } from "@/server/sandbox/simulator";
import type { Sandbox } from "./use-sandbox";

const BEHAVIOR_WORDS: Record<Behavior, { label: string; effect: string }> = {
  succeed: { label: "Succeed", effect: "Every charge is paid." },
  decline: {
    label: "Are declined",
    effect: "A renewal goes on to the next method, and retries this one later.",
  },
  decline_for_good: {
    label: "Are declined for good",
    effect: "As with a lost card or a closed account: it is not retried.",
  },
  require_authentication: {
    label: "Need authentication",
    effect: "Only a customer who is there to confirm can pay, so a renewal fails.",
  },
  unreachable: {
    label: "Cannot reach the provider",
    effect: "An outage is no decline: the payment waits, and no other method is tried.",
  },
  charge_then_drop: {
    label: "Are paid, but the answer is lost",
    effect: "The payment is looked up later, and never taken twice.",
  },
};

type Props = { method: PanelMethod; sandbox: Sandbox };

export function MethodControls({ method, sandbox }: Props): ReactNode {
  const { label, brand, isPrimary, behavior, provider, status } = method;
  return (
    <div role="group" aria-label={label} className="grid grid-cols-1 gap-3 rounded-lg border p-4">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <BrandMark brand={brand} />
        <span className="font-medium">{label}</span>
        {isPrimary && <Badge tone="primary">Primary</Badge>}
        <span className="text-muted-foreground ml-auto">
          <MethodStatus method={method} />
        </span>
      </div>
      {!behavior && (
        <p className="text-muted-foreground">
          It is kept in the provider’s own test system, so change it there.
        </p>
      )}
      {behavior && status !== "cancelled" && (
        <div className="grid grid-cols-1 items-start gap-x-4 gap-y-3 sm:grid-cols-[1fr_14rem]">
          <BehaviorSelect method={method} sandbox={sandbox} stored={behavior} />
          {provider === "stripe" ? (
            <ExpiryForm method={method} sandbox={sandbox} />
          ) : (
            <CancelAgreement method={method} sandbox={sandbox} />
          )}
        </div>
      )}
    </div>
  );
}

function commandFor({ method, sandbox: { running } }: Props): Sandbox["running"] {
  return running && "methodId" in running && running.methodId === method.id ? running : null;
}

function BehaviorSelect({ method, sandbox, stored }: Props & { stored: Behavior }): ReactNode {
  const command = commandFor({ method, sandbox });
  const shown = command?.kind === "set_behavior" ? command.behavior : stored;

  function choose(behavior: Behavior): void {
    void sandbox.run(
      { kind: "set_behavior", methodId: method.id, behavior },
      `Charges on ${method.label} now ${BEHAVIOR_WORDS[behavior].label.toLowerCase()}.`,
    );
  }

  return (
    <Field label="Charges" hint={BEHAVIOR_WORDS[shown].effect}>
      <NativeSelect value={shown} onChange={({ target }) => choose(target.value as Behavior)}>
        {BEHAVIORS.map((behavior) => (
          <option key={behavior} value={behavior}>
            {BEHAVIOR_WORDS[behavior].label}
          </option>
        ))}
      </NativeSelect>
    </Field>
  );
}

const EXPIRY = /^\s*(0?[1-9]|1[0-2])\s*\/\s*(2[01]\d\d)\s*$/;

function ExpiryForm({ method, sandbox }: Props): ReactNode {
  const [error, setError] = useState<string>();

  function submit(data: FormData): void {
    const [, month, year] = EXPIRY.exec(String(data.get("expiry"))) ?? [];
    setError(year ? undefined : "Enter a month and a year, such as 03/2028.");
    if (!year) return;
    void sandbox.run(
      { kind: "set_expiry", methodId: method.id, month: Number(month), year: Number(year) },
      `The issuer has reported the new expiry of ${method.label}.`,
    );
  }

  return (
    <Form onSubmit={submit}>
      <Field label="Expiry" error={error} hint="As if the issuer renewed it.">
        <div className="flex gap-2">
          <Input name="expiry" placeholder="MM/YYYY" defaultValue={method.expiry ?? ""} />
          <Button
            type="submit"
            variant="outline"
            pending={commandFor({ method, sandbox })?.kind === "set_expiry"}
          >
            Change
          </Button>
        </div>
      </Field>
    </Form>
  );
}

function CancelAgreement({ method, sandbox }: Props): ReactNode {
  return (
    <div className="grid gap-1.5 sm:pt-7">
      <Button
        variant="outline"
        pending={commandFor({ method, sandbox })?.kind === "cancel_method"}
        onClick={() =>
          sandbox.run(
            { kind: "cancel_method", methodId: method.id },
            "PayPal has reported the agreement as cancelled.",
          )
        }
      >
        Cancel inside PayPal
      </Button>
      <p className="text-muted-foreground text-[0.8125rem]">As its owner could, for good.</p>
    </div>
  );
}
