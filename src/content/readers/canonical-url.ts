const TRACKING =
  /^(utm_.*|(mc|pk|mtm|at|ns|hsa|itm|oly|vero|wt|ga)_.*|wt\..*|_hs.*|_ga|_gl|.*clid|[gw]braid|gad_source|srsltid|igsh(id)?|mkt_tok|ref_(src|url)|cmp|cmpid|ocid|ncid|icid|s_cid|smid|smtyp|xtor|ito|maca|spm|guccounter|guce_.*|__twitter_impression)$/i;

/** These may select the page, so they go only when their value names a way to get there. */
const REFERRAL =
  /^(ref|source|src|from|via|origin|partner|feature)=(rss|feed|atom|twitter|facebook|telegram|newsletter|share|home)/i;

/** An http or https address without a login in it, or else null. */
export function webUrl(address: string | null | undefined, base?: string): URL | null {
  if (!address?.trim() || !URL.canParse(address, base)) return null;
  const url = new URL(address, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : null;
}

/** One spelling for the addresses of one page: no tracking parameters, no fragment, the other parameters sorted. */
export function canonicalUrl(address: string): string {
  const url = webUrl(address);
  if (!url) return address;
  const isYouTube = /(^|\.)(youtube\.com|youtu\.be)$/.test(url.hostname);
  const nameOf = (pair: string): string => pair.replace(/=.*/, '');
  const isNoise = (pair: string): boolean =>
    pair === '' ||
    TRACKING.test(nameOf(pair)) ||
    REFERRAL.test(pair) ||
    (isYouTube && /^(si|t|pp|feature)=/.test(pair));
  // URLSearchParams would spoil values that are not in UTF-8.
  const pairs = url.search.slice(1).split('&');
  const kept = pairs.filter((pair) => !isNoise(pair)).sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));
  url.search = kept.length > 0 ? `?${kept.join('&')}` : '';
  // In "#!/story" and "#/story" the fragment is the page.
  if (!/^#[!/]/.test(url.hash)) url.hash = '';
  return url.href;
}

/** Whether two addresses are on one site, counting "www." and other subdomains in. */
export function sameSite(a: URL, b: URL): boolean {
  const siteOf = ({ hostname }: URL): string => `.${hostname.replace(/^(www|m|amp)\./, '')}`;
  return siteOf(a).endsWith(siteOf(b)) || siteOf(b).endsWith(siteOf(a));
}

/** The address, if the text is one and nothing else. */
export function linkIn(text: string): string | null {
  const link = /^<?((?:https?:\/\/|www\.)[^\s<>]+)>?$/i.exec(text)?.[1];
  return link ? link.replace(/^www\./i, 'https://$&') : null;
}
