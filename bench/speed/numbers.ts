export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;

export const median = (values: number[]): number => quantile(values, 0.5);

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const ms = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

export const ratio = (value: number, against: number): string =>
  `${(value / against).toFixed(3)}× (${ms(value)} against ${ms(against)})`;

export function report(what: string, measured: string, reach: string, holds: boolean): void {
  console.log(`| ${what} | ${measured} | ${reach} | ${holds ? 'met' : 'MISSED'} |`);
}
