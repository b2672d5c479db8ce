import { COUNTRIES, needsPostalCode, needsState, type Place, regionsOf } from "../domain/places";

/** The little that an address form needs from the table of places, which is too large for a browser. */
export type AddressRules = {
  countries: Place[];
  /** Only for the countries whose addresses have a state. */
  states: Partial<Record<string, Place[]>>;
  withoutPostalCode: string[];
};

export function addressRules(): AddressRules {
  const codes = COUNTRIES.map(({ code }) => code);
  return {
    countries: COUNTRIES,
    states: Object.fromEntries(codes.filter(needsState).map((code) => [code, regionsOf(code)])),
    withoutPostalCode: codes.filter((code) => !needsPostalCode(code)),
  };
}
