import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

const DAY = { type: "date", min: "2000-01-01", max: "2100-12-31", className: "max-sm:px-1.5" };

type DayRange = { from?: string; to?: string };

/** The `from` and `to` of a form that filters a list. */
export function DateRangeFields({ from, to, errors }: DayRange & { errors?: DayRange }): ReactNode {
  const backwards = from && to && to < from;
  return (
    <>
      <Field label="From" className="self-start sm:w-40" error={errors?.from}>
        <Input {...DAY} name="from" defaultValue={from} />
      </Field>
      <Field
        label="To"
        className="self-start sm:w-40"
        error={errors?.to ?? (backwards ? "The last day cannot be before the first." : undefined)}
      >
        <Input {...DAY} name="to" defaultValue={to} />
      </Field>
    </>
  );
}
