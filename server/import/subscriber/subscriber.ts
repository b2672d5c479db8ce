import type { Catalog } from "../../domain/catalog";
import type { Term } from "../../domain/subscription";
import type { Business, MethodDetails, Prices, Provider } from "../../domain/types";
import type { DateConventions } from "../values/parse-date";
import type { DecimalMark } from "../values/parse-number";

/** What every row of a file is read against. */
export type ImportContext = DateConventions & {
  decimalMark: DecimalMark | null;
  catalog: Catalog;
  now: Date;
};

export type StoredMethods = {
  providerCustomers: Partial<Record<Provider, string>>;
  /** The first is the primary. */
  methods: MethodDetails[];
};

/** One row of the file, checked. */
export type Subscriber = StoredMethods & {
  externalId: string;
  name: string;
  admin: { name: string; email: string };
  term: Term;
  negotiatedPrices: Record<string, Prices>;
  /** Null where the file states no balance. */
  smsCredits: number | null;
  business: Business | null;
};
