import { countryNamed, foldName, namesWithin } from '../../../../language/catalogue/names.ts';
import { canonicalZone, zoneAlsoCalled } from './names.ts';
import { mainZoneOf } from './regions.ts';

interface City {
  zone: string;
  country: string;
  /** Its state or province, folded, with the postal code where it has one. */
  areas: string[];
  population: number;
}

interface Gazetteer {
  /** By folded name, the largest first. */
  cities: Map<string, City[]>;
  areas: Map<string, City[]>;
  /** Each zone, by the city or island in its name. */
  zones: Map<string, string>;
}

const COUNTRY_NICKNAMES = new Map(Object.entries({ usa: 'US', us: 'US', eeuu: 'US', america: 'US', uk: 'GB' }));

/** Everyday answers that are also some place's name, and must not be taken for it. */
const SMALL_TALK = new Set(
  `nice hope same young mobile reading split sale buy hit man bar of why progress normal central north south east west
  northern southern western centre center capital como bueno buena hola ola vale nada casa dale bien mama tame gay
  wow yes no ok hi hey ha ho oh ah ye yo so si da ja same home here help stop start skip next back later wait mine
  gracias para chat island male salt born oral moron natal colon`.split(/\s+/),
);

/** What people put around a place's name. */
const FILLERS = new Set(
  `i im am we are my it its is the a an live living based stay in at near from time zone timezone city town please use
  now currently yo vivo vivimos estoy soy en de del cerca hora horario zona horaria mi es ciudad por favor sono abito
  di ich wohne lebe bin aus je jhabite habite suis vis eu moro em estou я живу в`.split(/\s+/),
);

const WELL_KNOWN_POPULATION = 300_000;

/** Many a word is some village's name ("Gracias", "Price"), so one word alone has to name a town of this size. */
const ONE_WORD_POPULATION = 50_000;

let gazetteer: Promise<Gazetteer> | undefined;

function add(index: Map<string, City[]>, names: string[], city: City): void {
  for (const name of new Set(names)) index.set(name, [...(index.get(name) ?? []), city]);
}

async function loadGazetteer(): Promise<Gazetteer> {
  const { cityMapping } = (await import('city-timezones')).default;
  const cities = new Map<string, City[]>();
  const areas = new Map<string, City[]>();
  for (const row of cityMapping.filter(({ timezone }) => timezone).sort((a, b) => b.pop - a.pop)) {
    const area = foldName(row.province ?? '');
    const city = {
      zone: row.timezone,
      country: row.iso2,
      areas: [area, foldName(row.state_ansi ?? '')],
      population: row.pop,
    };
    add(cities, [foldName(row.city), foldName(row.city_ascii)], city);
    if (area) add(areas, [area], city);
  }
  const zones = Intl.supportedValuesOf('timeZone').map((zone) => [foldName(zone.replace(/.*\//, '')), zone] as const);
  return { cities, areas, zones: new Map(zones) };
}

function countryOf(name: string, hint: Intl.Locale): string | undefined {
  return COUNTRY_NICKNAMES.get(name) ?? countryNamed(name, hint.baseName);
}

/** "Córdoba, Spain" or "Portland ME": a city in the country or state that follows it. */
function qualifiedCity(words: string[], { cities, areas }: Gazetteer, hint: Intl.Locale): string | undefined {
  for (let cut = words.length - 1; cut > 0; cut--) {
    const namesakes = cities.get(words.slice(0, cut).join(' '));
    if (!namesakes) continue;
    const rest = words.slice(cut).join(' ');
    const qualifiers = namesWithin(rest, (name) =>
      namesakes.some((city) => city.areas.includes(name)) ? name : undefined,
    );
    const country = countryOf(rest, hint);
    const city =
      namesakes.find((city) => city.areas.some((area) => qualifiers.includes(area))) ??
      namesakes.find((namesake) => namesake.country === country);
    // The list lacks most small towns, so "Paris, Texas" goes by its state.
    const zone = (city ?? areas.get(rest)?.[0])?.zone;
    if (zone) return zone;
  }
  return undefined;
}

function zoneOfName(name: string, places: Gazetteer, hint: Intl.Locale, minPopulation: number): string | undefined {
  if (SMALL_TALK.has(name)) return undefined;
  const isLarge = ({ population }: City): boolean => population >= minPopulation;
  const cities = places.cities.get(name)?.filter(isLarge) ?? [];
  // Many clients say en-US wherever they are, so the country only decides between cities of a like size.
  const local = cities.find(
    (city) => city.country === hint.region && city.population * 5 > (cities[0]?.population ?? 0),
  );
  const known = local?.zone ?? zoneAlsoCalled(name);
  if (known) return known;
  const country = countryOf(name, hint);
  if (country) return mainZoneOf(country);
  const [city] = cities;
  const seat = places.areas.get(name)?.find(isLarge);
  if (city && city.population >= WELL_KNOWN_POPULATION) return city.zone;
  if (seat && seat.population >= WELL_KNOWN_POPULATION) return seat.zone;
  return (minPopulation < WELL_KNOWN_POPULATION ? places.zones.get(name) : undefined) ?? city?.zone ?? seat?.zone;
}

/** The words as typed, then with fillers dropped from either end: "the hague" is tried before "hague". */
function* trimmings(words: string[]): Generator<string[]> {
  for (let start = 0; start < words.length; start++) {
    for (let end = words.length; end > start; end--) {
      const kept = words.slice(start, end);
      if (!kept.every((word) => FILLERS.has(word))) yield kept;
      if (!FILLERS.has(words[end - 1] ?? '')) break;
    }
    if (!FILLERS.has(words[start] ?? '')) break;
  }
}

/** The zone of the city, state or country that a short answer names. */
export async function zoneOfPlace(typed: string, hint: Intl.Locale): Promise<string | null> {
  gazetteer ??= loadGazetteer();
  const places = await gazetteer;
  const folded = foldName(typed);
  const minPopulation = folded.includes(' ') ? 0 : ONE_WORD_POPULATION;
  for (const words of trimmings(folded.split(' '))) {
    const zone = zoneOfName(words.join(' '), places, hint, minPopulation) ?? qualifiedCity(words, places, hint);
    if (zone) return canonicalZone(zone);
  }
  // Among other words only a well-known place counts, and a short name is more likely a word: "la", "est", "ist".
  const named = namesWithin(folded, (name) =>
    /^[a-z]{0,3}$/.test(name) && !['nyc', 'utc', 'gmt', 'cet', 'pst', 'uk'].includes(name)
      ? undefined
      : zoneOfName(name, places, hint, WELL_KNOWN_POPULATION),
  );
  const [zone, other] = new Set(named.map(canonicalZone));
  return zone && other === undefined ? zone : null;
}
