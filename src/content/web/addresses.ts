import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import { codeOf } from '../../support/errors.ts';
import { SourceError } from '../readers/failure.ts';

/** Says whether an IP address may be connected to. */
export type Guard = (address: string) => boolean;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === 'ipv4') return parsed.range() === 'unicast';
  // A network without IPv4 reaches it through addresses that end in the IPv4 one.
  if (parsed.match(NAT64)) return isPublicAddress(parsed.toByteArray().slice(-4).join('.'));
  return parsed.match(GLOBAL_IPV6) && parsed.range() === 'unicast';
}

/** The addresses of a host, all of which pass the guard. Connect to these: a second look-up may answer otherwise. */
export async function resolveHost({ hostname: host }: URL, admits: Guard): Promise<LookupAddress[]> {
  const addresses = await lookup(host.replace(/^\[|\]$/g, ''), { all: true }).catch((error) => {
    throw new SourceError({ code: 'unreachable', host, reason: codeOf(error) ?? 'ENOTFOUND' });
  });
  if (!addresses.every(({ address }) => admits(address))) throw new SourceError({ code: 'not_public', host });
  return addresses;
}
