"use client";

import type { ReactNode } from "react";
import { type UseFormRegisterReturn, useFormState, useWatch } from "react-hook-form";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import type { BusinessForm, BusinessValues } from "./use-business-form";
import { PlaceOptions } from "./place-options";

export function BusinessFields({ form }: { form: BusinessForm }): ReactNode {
  const { control, rules } = form;
  const country = useWatch({ control, name: "business.country" });
  const errors = useFormState({ control }).errors.business;
  const states = rules.states[country];
  const hasPostalCode = !rules.withoutPostalCode.includes(country);

  function bind(field: keyof BusinessValues): UseFormRegisterReturn & { defaultValue: string } {
    const name = `business.${field}` as const;
    const onChange = (): void => {
      form.clearErrors(name);
      if (field === "country") dropWhatNoLongerApplies();
    };
    return { ...form.register(name, { onChange }), defaultValue: form.getValues(name) };
  }

  function dropWhatNoLongerApplies(): void {
    form.setValue("business.state", "");
    if (rules.withoutPostalCode.includes(form.getValues("business.country")))
      form.setValue("business.postalCode", "");
    form.clearErrors(["business.state", "business.postalCode"]);
  }

  return (
    <div className="grid grid-cols-1 gap-4">
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Field label="Business name" error={errors?.name?.message}>
          <Input autoComplete="organization" {...bind("name")} />
        </Field>
        <Field label="Country" error={errors?.country?.message}>
          <NativeSelect autoComplete="country" {...bind("country")}>
            <PlaceOptions places={rules.countries} />
          </NativeSelect>
        </Field>
      </div>
      <Field label="Street address" error={errors?.street?.message}>
        <Input autoComplete="address-line1" {...bind("street")} />
      </Field>
      <div className="flex flex-wrap gap-4 *:flex-1 *:basis-32">
        <Field label="City" error={errors?.city?.message}>
          <Input autoComplete="address-level2" {...bind("city")} />
        </Field>
        {states && (
          <Field label="State" error={errors?.state?.message}>
            <NativeSelect autoComplete="address-level1" {...bind("state")}>
              <PlaceOptions places={states} />
            </NativeSelect>
          </Field>
        )}
        {hasPostalCode && (
          <Field label="ZIP/postal code" error={errors?.postalCode?.message}>
            <Input autoComplete="postal-code" {...bind("postalCode")} />
          </Field>
        )}
      </div>
      <Field label="Tax ID" optional error={errors?.taxId?.message}>
        <Input autoComplete="off" {...bind("taxId")} />
      </Field>
    </div>
  );
}
