import { allCountries } from "country-region-data";
import { postcodeValidator, postcodeValidatorExistsForCountry } from "postcode-validator";

export type Place = { code: string; name: string };

// Nearly every country has regions, but only these put one in a postal address.
const COUNTRIES_WITH_STATES = new Set(["AU", "BR", "CA", "IN", "MX", "US"]);

// The validator also has patterns for some places where post is addressed without a code.
const COUNTRIES_WITHOUT_POSTAL_CODES = new Set(
  `AE AG AO AW BF BI BJ BO BS BW BZ CD CF CG CI CK CM DJ DM ER FJ GA GD GH GM GQ GY HK IE JM KI KM KP
   LY ML MO MR NR NU PA QA RW SB SC SL SR SS ST SY TD TG TK TL TO TV UG VU YE ZW`.split(/\s+/),
);

export const COUNTRIES: Place[] = allCountries.map(([name, code]) => ({ code, name }));

export function regionsOf(country: string): Place[] {
  const regions = allCountries.find(([, code]) => code === country)?.[2] ?? [];
  return regions.map(([name, code]) => ({ code, name }));
}

export function countryName(country: string): string {
  return COUNTRIES.find(({ code }) => code === country)?.name ?? country;
}

export function isCountry(country: string): boolean {
  return COUNTRIES.some(({ code }) => code === country);
}

export function isRegion(country: string, region: string): boolean {
  return regionsOf(country).some(({ code }) => code === region);
}

export function needsState(country: string): boolean {
  return COUNTRIES_WITH_STATES.has(country);
}

export function needsPostalCode(country: string): boolean {
  return postcodeValidatorExistsForCountry(country) && !COUNTRIES_WITHOUT_POSTAL_CODES.has(country);
}

export function isPostalCode(country: string, postalCode: string): boolean {
  return !needsPostalCode(country) || postcodeValidator(postalCode, country);
}
