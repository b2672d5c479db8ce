import { COUNTRIES, regionsOf } from "../../domain/places";
import { looseKey } from "../column-names";

const EVERYDAY_NAMES = { USA: "US", "United States of America": "US", UK: "GB", UAE: "AE" };

let countries: Map<string, string> | undefined;
const regionsByCountry = new Map<string, Map<string, string>>();

function codesByKey(spellings: string[][]): Map<string, string> {
  return new Map(spellings.map(([spelling = "", code = ""]) => [looseKey(spelling), code]));
}

/** "Germany" or "de" as "DE". Null for what is neither a country's English name nor its code. */
export function countryCode(text: string): string | null {
  if (!countries) {
    const english = new Intl.DisplayNames("en", { type: "region" });
    countries = codesByKey([
      ...Object.entries(EVERYDAY_NAMES),
      ...COUNTRIES.flatMap(({ code, name }) =>
        [code, name, english.of(code) ?? name].map((spelling) => [spelling, code]),
      ),
    ]);
  }
  return countries.get(looseKey(text)) ?? null;
}

/** "New York", "ny" or "US-NY" as "NY". */
export function regionCode(country: string, text: string): string | null {
  let regions = regionsByCountry.get(country);
  if (!regions) {
    regions = codesByKey(
      regionsOf(country)
        .filter(({ code }) => code)
        .flatMap(({ code, name }) =>
          [name, `${country}-${code}`, code].map((spelling) => [spelling, code]),
        ),
    );
    regionsByCountry.set(country, regions);
  }
  return regions.get(looseKey(text)) ?? null;
}
