import { matrix } from './matrix/platform.ts';
import { telegram } from './telegram/platform.ts';

/** The platforms that settings can turn on, in the doctor's order. The terminal is not one: it needs no settings. */
export const PLATFORMS = [telegram, matrix];

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export const platformFields: Intersection<(typeof PLATFORMS)[number]['fields']> = Object.assign(
  {},
  ...PLATFORMS.map(({ fields }) => fields),
);
