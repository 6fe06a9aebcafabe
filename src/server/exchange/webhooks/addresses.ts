import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** False for whatever is not an ordinary address on the internet: loopback, a LAN, link-local and the rest. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** Judges by the URL alone. `publicLookup` checks a host name's addresses at each delivery. */
export function isPlainlyPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  return ipaddr.isValid(host) ? !isPublicAddress(host) : /(^|\.)localhost$/.test(host);
}

export const PRIVATE_REFUSAL =
  'That is a private address. Whoever runs the server can allow those with WEBHOOK_ALLOW_PRIVATE.';
