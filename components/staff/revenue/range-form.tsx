"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useOptimistic, useTransition } from "react";
import { Form } from "@/components/forms/form";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { formatMonth } from "@/server/domain/calendar";
import type { Revenue, RevenueFilter } from "@/server/reports/revenue";

type RangeFormProps = { filter: Required<RevenueFilter>; choices: Revenue["choices"] };

export function RangeForm({ filter, choices }: RangeFormProps): ReactNode {
  const router = useRouter();
  const [chosen, setChosen] = useOptimistic(filter);
  const [applying, startApplying] = useTransition();

  function select(
    name: keyof RevenueFilter,
    label: string,
    values: string[],
    format: (value: string) => string = String,
  ): ReactNode {
    function apply(value: string): void {
      const next = { ...chosen, [name]: value };
      startApplying(() => {
        setChosen(next);
        router.replace(`?${new URLSearchParams(next)}`, { scroll: false });
      });
    }
    return (
      <Field label={label} className="sm:w-36">
        <NativeSelect value={chosen[name]} onChange={({ target }) => apply(target.value)}>
          {values.map((value) => (
            <option key={value} value={value}>
              {format(value)}
            </option>
          ))}
        </NativeSelect>
      </Field>
    );
  }

  return (
    <Form
      role="search"
      aria-label="Range"
      aria-busy={applying}
      className="grid-cols-2 gap-3 sm:flex"
      onSubmit={() => {}}
    >
      {select("from", "From", choices.months, formatMonth)}
      {select("to", "To", choices.months, formatMonth)}
      {choices.currencies.length > 1 && select("currency", "Currency", choices.currencies)}
    </Form>
  );
}
