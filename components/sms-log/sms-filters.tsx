import type { ReactNode } from "react";
import { DateRangeFields } from "@/components/forms/date-range-fields";
import { FilterForm } from "@/components/forms/filter-form";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { SmsFilter } from "@/server/views/sms-log";

type SmsFiltersProps = { typed: SmsFilter; errors: SmsFilter; children: ReactNode };

export function SmsFilters({ typed, errors, children }: SmsFiltersProps): ReactNode {
  return (
    <FilterForm>
      <DateRangeFields from={typed.from} to={typed.to} errors={errors} />
      <Field label="Phone number" error={errors.phone} className="col-span-2 self-start sm:w-72">
        <Input
          type="tel"
          name="phone"
          autoComplete="off"
          placeholder="The number, or its last four digits"
          defaultValue={typed.phone}
        />
      </Field>
      {children}
    </FilterForm>
  );
}
