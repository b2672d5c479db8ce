import { useForm, type UseFormReturn } from "react-hook-form";
import type { Business } from "@/server/domain/types";
import type { AddressRules } from "@/server/views/address-rules";
import type { Failure } from "@/server/web/action-result";

export type BusinessValues = Record<keyof Business, string>;

export type BusinessForm = UseFormReturn<{ business: BusinessValues }> & {
  rules: AddressRules;
  /** Marks the fields left empty. It answers at once, as a click that opens PayPal cannot wait. */
  validate: () => boolean;
  /** Puts the server's objections at their fields. False if it has none about them. */
  showFailure: (failure: Failure) => boolean;
};

type Problems = Partial<Record<keyof Business, string | false>>;

const FIELDS = ["name", "country", "street", "city", "state", "postalCode", "taxId"] as const;

function findMissing(values: BusinessValues, rules: AddressRules): Problems {
  const lacks = (field: keyof Business): boolean => values[field].trim() === "";
  const hasPostalCode = !lacks("country") && !rules.withoutPostalCode.includes(values.country);
  return {
    name: lacks("name") && "Enter the business name.",
    country: lacks("country") && "Choose a country.",
    street: lacks("street") && "Enter the street address.",
    city: lacks("city") && "Enter the city.",
    state: values.country in rules.states && lacks("state") && "Choose a state.",
    postalCode: hasPostalCode && lacks("postalCode") && "Enter the ZIP/postal code.",
  };
}

/** The state behind `BusinessFields`. The server checks the details in full. */
export function useBusinessForm(business: Business | null, rules: AddressRules): BusinessForm {
  const values = Object.fromEntries(FIELDS.map((field) => [field, business?.[field] ?? ""]));
  const form = useForm({ defaultValues: { business: values as BusinessValues } });

  function show(problems: Problems): boolean {
    const faulty = FIELDS.filter((field) => problems[field]);
    form.clearErrors();
    for (const field of faulty) {
      const error = { message: problems[field] || undefined };
      form.setError(`business.${field}`, error, { shouldFocus: field === faulty[0] });
    }
    return faulty.length > 0;
  }

  return {
    ...form,
    rules,
    validate: () => !show(findMissing(form.getValues("business"), rules)),
    showFailure: ({ fields }) =>
      show(Object.fromEntries(FIELDS.map((field) => [field, fields[`business.${field}`]]))),
  };
}
