import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import type { ImportFault, SettlingOption } from "@/server/import/faults";

const CHOICES = {
  dateOrder: {
    label: "Date order",
    values: { dmy: "Day first: 03/04 is 3 April", mdy: "Month first: 03/04 is 4 March" },
  },
  decimalMark: {
    label: "Decimal mark",
    values: { point: "Point: 1,234.50", comma: "Comma: 1.234,50" },
  },
};

const TYPED = {
  encoding: { label: "Encoding", hint: "Such as windows-1250." },
  sheet: { label: "Sheet", hint: "Its name in the workbook." },
};

/** The controls that settle these faults, and no others. */
export function ReadingOptions({ faults }: { faults: ImportFault[] }): ReactNode {
  const isAsked = ([name]: [string, unknown]): boolean =>
    faults.some(({ option }) => option === (name as SettlingOption));
  const columns = new Set(
    faults.flatMap(({ option, column }) => (option === "ignoreColumns" && column ? [column] : [])),
  );
  return (
    <div className="grid gap-4 empty:hidden sm:grid-cols-2">
      {Object.entries(CHOICES)
        .filter(isAsked)
        .map(([name, { label, values }]) => (
          <Field key={name} label={label}>
            <NativeSelect name={name}>
              <option value="">Choose…</option>
              {Object.entries(values).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </NativeSelect>
          </Field>
        ))}
      {Object.entries(TYPED)
        .filter(isAsked)
        .map(([name, field]) => (
          <Field key={name} {...field}>
            <Input name={name} autoComplete="off" />
          </Field>
        ))}
      {columns.size > 0 && (
        <fieldset>
          <legend className="mb-1.5 font-medium">Leave out</legend>
          {[...columns].map((column) => (
            <Checkbox key={column} name="ignoreColumns" value={column} label={`Column ${column}`} />
          ))}
        </fieldset>
      )}
    </div>
  );
}
