import type { Resource } from '../../../contract/schemas/resources';

/** Such as "Sam Ito (Nurse)", for a list of calendars. */
export function nameAndTitle({ name, title }: Pick<Resource, 'name' | 'title'>): string {
  return title ? `${name} (${title})` : name;
}
