import { foldName } from '../../../../language/catalogue/names.ts';

/** Intl still answers with the names that these cities once had. */
const RENAMED: Record<string, string> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
};

/** The zone's name as it is written today, or null if Intl has no such zone. */
export function canonicalZone(name: string): string | null {
  try {
    const zone = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
    return RENAMED[zone] ?? zone;
  } catch {
    return null;
  }
}

/**
 * Abbreviations, nicknames, and what other languages call a place. An abbreviation stands for the place and not for
 * its offset: who says "PST" in July means the clock in Los Angeles.
 */
const OTHER_NAMES: Record<string, string> = {
  UTC: 'utc, gmt, zulu, greenwich mean time',
  'America/New_York': `est, edt, eastern, eastern time, east coast, nyc, ny, new york, new york city, nueva york,
    nova york, nova iorque, нью-йорк, 纽约, ニューヨーク, dc, washington, washington dc, brooklyn, manhattan, filadelfia`,
  'America/Chicago': 'cst, cdt, central time, us central, nueva orleans',
  'America/Denver': 'mst, mdt, mountain time',
  'America/Los_Angeles': `pst, pdt, pacific, pacific time, west coast, la, sf, bay area, silicon valley, vegas,
    washington state`,
  'America/Anchorage': 'akst, akdt',
  'Pacific/Honolulu': 'hst, hawai',
  'America/Halifax': 'atlantic time',
  'America/Mexico_City': 'cdmx, ciudad de méxico, méxico df, città del messico, cidade do méxico',
  'America/Havana': 'la habana, habana',
  'America/Sao_Paulo': 'brt, rio, san pablo, san paolo',
  'Europe/London': `bst, uk, england, scotland, wales, northern ireland, britain, great britain, inglaterra, escocia,
    inghilterra, londres, londra, londen, londyn, лондон, 伦敦, ロンドン, edimburgo`,
  'Europe/Lisbon': 'lisboa, lisbona, lisbonne, lissabon, oporto',
  'Europe/Madrid':
    'valencia, granada, sevilla, siviglia, barcellona, barcelone, catalonia, catalunya, mallorca, ibiza, мадрид',
  'Atlantic/Canary': 'canarias, islas canarias, canary islands, canaries, tenerife, gran canaria, lanzarote',
  'Europe/Paris': 'cet, cest, central european, parigi, париж, 巴黎, パリ, marsella, niza, burdeos',
  'Europe/Rome': `roma, rom, рим, milano, mailand, napoli, nápoles, torino, firenze, florencia, florence, venezia,
    venecia, genova, padova, sicily, sicilia, sardinia, sardegna`,
  'Europe/Berlin': `mez, mesz, berlino, berlim, берлин, münchen, muenchen, monaco di baviera, köln, koeln, nürnberg,
    hamburgo, amburgo, fráncfort, francoforte, bavaria`,
  'Europe/Vienna': 'wien, viena, vienne, вена',
  'Europe/Zurich': 'zurigo, genève, genf, ginebra, ginevra, berna',
  'Europe/Brussels': 'bruxelles, brussel, bruselas, antwerp, ghent',
  'Europe/Amsterdam': 'holland, holanda, olanda, den haag, la haya',
  'Europe/Copenhagen': 'københavn, copenhague, copenaghen, kopenhagen',
  'Europe/Stockholm': 'estocolmo, stoccolma, gothenburg',
  'Europe/Warsaw': 'warszawa, varsovia, varsavia, warschau, варшава, cracovia',
  'Europe/Prague': 'praha, praga, prag, прага, czech republic',
  'Europe/Belgrade': 'beograd, belgrado, београд',
  'Europe/Bucharest': 'bucurești, bucarest',
  'Europe/Athens': 'eet, eest, eastern european, athina, atenas, atene, αθήνα',
  'Europe/Kyiv': 'kiev, київ, киев, kharkov, харків, odesa, одеса, львів',
  'Europe/Minsk': 'минск',
  'Europe/Moscow': `msk, moskva, moscú, mosca, moscou, moskau, москва, мск, санкт-петербург, петербург, питер,
    saint petersburg, san petersburgo`,
  'Europe/Istanbul': 'turkey, estambul, стамбул',
  'Africa/Cairo': 'el cairo, القاهرة',
  'Africa/Johannesburg': 'sast',
  'Asia/Jerusalem': 'tel aviv, jerusalén, תל אביב, ירושלים',
  'Asia/Riyadh': 'mecca, jeddah, الرياض',
  'Asia/Dubai': 'uae, emirates, دبي',
  'Asia/Tehran': 'teherán, تهران',
  'Asia/Karachi': 'pkt',
  'Asia/Kolkata': 'ist, bombay, bangalore, madras, calcutta, nueva delhi, gurgaon, noida, दिल्ली, मुंबई',
  'Asia/Ho_Chi_Minh': 'saigon, hà nội',
  'Asia/Bangkok': 'กรุงเทพ',
  'Asia/Jakarta': 'wib, yakarta',
  'Asia/Makassar': 'wita, bali',
  'Asia/Singapore': 'sgt',
  'Asia/Hong_Kong': 'hkt, hk, hongkong, 香港',
  'Asia/Shanghai': 'peking, pekín, pechino, 北京, 上海, 广州, 深圳',
  'Asia/Taipei': '台北, 臺北',
  'Asia/Seoul': 'kst, korea, corea, seúl, 서울, 부산, 한국',
  'Asia/Tokyo': 'jst, tokio, 東京, 东京, 大阪, 京都',
  'Australia/Sydney': 'aest, aedt, sídney',
  'Australia/Adelaide': 'acst, acdt',
  'Australia/Perth': 'awst',
  'Pacific/Auckland': 'nzst, nzdt, nz',
};

let zonesByName: Map<string, string> | undefined;

export function zoneAlsoCalled(foldedName: string): string | undefined {
  zonesByName ??= new Map(
    Object.entries(OTHER_NAMES).flatMap(([zone, names]) =>
      names.split(',').map((name) => [foldName(name), zone] as const),
    ),
  );
  return zonesByName.get(foldedName);
}
