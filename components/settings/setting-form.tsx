"use client";

import type { ReactNode } from "react";
import { saveSettingsAction } from "@/app/accounts/[accountId]/settings/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

type SettingFormProps = {
  setting: "name" | "paypalMerchantId";
  label: string;
  hint?: string;
  value: string | null;
  submitLabel: string;
};

export function SettingForm({
  setting,
  label,
  hint,
  value,
  submitLabel,
}: SettingFormProps): ReactNode {
  const { run, pending, failure } = useAction(saveSettingsAction, { success: `${label} saved.` });
  const error = failure?.fields[setting];

  function save(data: FormData): void {
    const text = String(data.get(setting)).trim();
    void run(setting === "name" ? { name: text } : { paypalMerchantId: text || null });
  }

  return (
    <Form onSubmit={save} className="px-5 pb-5">
      <Field label={label} hint={hint} error={error}>
        <div className="flex flex-wrap items-center gap-2">
          <Input
            name={setting}
            defaultValue={value ?? ""}
            autoComplete="off"
            className="max-w-sm flex-1 basis-56"
          />
          <Button type="submit" variant="outline" pending={pending}>
            {submitLabel}
          </Button>
        </div>
      </Field>
      <FormFailure failure={error ? null : failure} />
    </Form>
  );
}
