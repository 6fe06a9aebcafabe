import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';

/** In E.164, or null. A number without a country code is read as one of the clinic's country. */
export function internationalNumber(typed: string | null, country: string): string | null {
  const number = parsePhoneNumberFromString(
    typed ?? '',
    isSupportedCountry(country) ? country : undefined,
  );
  // `isValid` would refuse numbers that are newer than the library's lists.
  return number?.isPossible() ? number.number : null;
}
