import { parsePhoneNumberFromString, type PhoneNumber } from "libphonenumber-js";

function parse(typed: string): PhoneNumber | undefined {
  return parsePhoneNumberFromString(typed, { defaultCountry: "US", extract: false });
}

export function digitsOf(text: string): string {
  return text.replace(/\D/g, "");
}

/** E.164 for whatever has the shape of a number, assigned or not. Anything else stays as typed. */
export function normalizeNumber(typed: string): string {
  const parsed = parse(typed);
  return parsed?.isPossible() ? parsed.number : typed;
}

/** All of a number's digits, country code included, or else the digits that it must end with. */
export function digitsToFind(typed: string): { digits: string; isWhole: boolean } {
  const parsed = parse(typed);
  if (parsed?.isValid() || (parsed?.isPossible() && typed.startsWith("+")))
    return { digits: digitsOf(parsed.number), isWhole: true };
  // Outside North America, 0 before a national number and 00 before a foreign one are only dialled.
  return { digits: digitsOf(typed).replace(/^00?(?=\d{7})/, ""), isWhole: false };
}
