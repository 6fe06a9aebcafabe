import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type PhoneNumber,
} from 'libphonenumber-js/max';
import type { PatientRow } from './table.js';

/** A number without a country code is read as one of the clinic's country. */
function parsed(typed: string | null, country: string): PhoneNumber | undefined {
  return parsePhoneNumberFromString(typed ?? '', isSupportedCountry(country) ? country : undefined);
}

/** In E.164, or null. */
export function internationalNumber(typed: string | null, country: string): string | null {
  const number = parsed(typed, country);
  // `isValid` would refuse numbers that are newer than the library's lists.
  return number?.isPossible() ? number.number : null;
}

/** By Twilio's report, or by the number's range. In some countries, such as the US, the range does not tell. */
export function hasLandline(
  { phone, landline }: Pick<PatientRow, 'phone' | 'landline'>,
  country: string,
): boolean {
  return landline === 1 || parsed(phone, country)?.getType() === 'FIXED_LINE';
}

/** A spreadsheet stores 07700900123 as 7700900123, and +447700900123 without its plus. */
export function withLeadingZero(digits: string, country: string): string {
  const national = isSupportedCountry(country)
    ? parsePhoneNumberFromString(digits, country)
    : undefined;
  if (!national?.isPossible()) return digits;
  return national.nationalNumber === digits
    ? national.formatNational().replace(/\D/g, '')
    : national.number;
}
