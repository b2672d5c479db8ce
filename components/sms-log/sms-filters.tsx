import Form from "next/form";
import Link from "next/link";
import type { ReactNode } from "react";
import { DateRangeFields } from "@/components/forms/date-range-fields";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { SmsFilter } from "@/server/views/sms-log";

type SmsFiltersProps = { path: string; typed: SmsFilter; errors: SmsFilter };

export function SmsFilters({ path, typed, errors }: SmsFiltersProps): ReactNode {
  return (
    <Form
      // Going back, or clearing the filters, must refill the fields.
      key={JSON.stringify(typed)}
      action={path}
      scroll={false}
      role="search"
      className="grid grid-cols-2 items-start gap-3 sm:grid-cols-[10rem_minmax(0,1fr)] md:grid-cols-[10rem_10rem_minmax(0,1fr)_auto]"
    >
      <DateRangeFields from={typed.from} to={typed.to} errors={errors} />
      <Field label="Phone number" error={errors.phone} className="max-md:col-span-2">
        <Input
          type="tel"
          name="phone"
          autoComplete="off"
          placeholder="The number, or its last four digits"
          defaultValue={typed.phone}
        />
      </Field>
      <div className="flex gap-2 max-md:col-span-2 md:mt-6.5">
        <Button type="submit" variant="outline">
          Apply filters
        </Button>
        {Object.values(typed).some(Boolean) && (
          <Button asChild variant="ghost">
            <Link href={path}>Clear filters</Link>
          </Button>
        )}
      </div>
    </Form>
  );
}
