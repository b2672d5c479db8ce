import { businessSchema } from "../../domain/business";
import { needsState } from "../../domain/places";
import type { Business } from "../../domain/types";
import type { ColumnName } from "../column-names";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";
import { type RowReader, withoutPointZero } from "../row-reader";
import { countryCode, regionCode } from "../values/place-codes";

const COLUMNS = {
  name: "business_name",
  country: "country",
  street: "street",
  city: "city",
  state: "state",
  postalCode: "postal_code",
  taxId: "tax_id",
} satisfies Record<keyof Business, ColumnName>;

/** The details are optional, but a row that has some needs all that an invoice does. */
export function readBusiness(reader: RowReader, accountName: string | undefined): Business | null {
  if (!Object.values(COLUMNS).some((column) => reader.has(column))) return null;
  const text = (column: ColumnName): string => reader.optional(column, withoutPointZero) ?? "";
  const country = reader.required("country", parseCountry) ?? "";
  const state = text("state");
  const parsed = businessSchema.safeParse({
    name: text("business_name") || accountName,
    country,
    street: text("street"),
    city: text("city"),
    state: (needsState(country) ? regionCode(country, state) : null) ?? state,
    postalCode: text("postal_code"),
    taxId: text("tax_id"),
  });
  for (const { path, message } of parsed.error?.issues ?? []) {
    const column = COLUMNS[path[0] as keyof Business];
    if (reader.has(column))
      reader.refuse(column, `${quoted(text(column))} is not accepted. ${message}`);
    else if (column !== "business_name") reader.refuse(column, "The business address needs this.");
  }
  return parsed.data ?? null;
}

function parseCountry(cell: Cell): string | BadValue {
  return (
    countryCode(String(cell)) ??
    new BadValue(`${quoted(cell)} is neither a country's English name nor its two-letter code.`)
  );
}
