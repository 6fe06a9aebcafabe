import type { Resource } from '../../contract/schemas/resources';

export function nameAndTitle({ name, title }: Pick<Resource, 'name' | 'title'>): string {
  return title ? `${name}, ${title}` : name;
}
