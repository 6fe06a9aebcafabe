import type { OpenScope } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import { allSites } from './queries.js';

/** A site, as it is put to patients. */
export interface Place {
  /** Empty for a clinic's only site, which goes by the clinic's name. */
  siteName: string;
  /** The clinic, the site and its address, on one line. */
  line: string;
  phone: string;
  directions: string;
}

export function addressLine(...parts: string[]): string {
  return parts
    .flatMap((part) => part.split('\n'))
    .map(oneLine)
    .filter(Boolean)
    .join(', ');
}

/** Reads the sites once, and returns a function that gives the place of each. */
export async function placesOf(scope: OpenScope): Promise<(siteId: string) => Place> {
  const { clinic } = scope;
  const sites = await allSites(scope);
  const hasSeveral = sites.filter(({ archived }) => !archived).length > 1;
  return (siteId) => {
    const site = sites.find(({ id }) => id === siteId);
    if (!site) throw new Error(`There is no site ${siteId}.`);
    const siteName = hasSeveral || site.archived ? oneLine(site.name) : '';
    return {
      siteName,
      line: addressLine(clinic.name, site.name === clinic.name ? '' : siteName, site.address),
      phone: site.phone || clinic.phone,
      directions: site.directions,
    };
  };
}
