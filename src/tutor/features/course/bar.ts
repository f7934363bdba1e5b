const CELLS = 10;

export function barOf(percent: number): string {
  const full = Math.floor((percent * CELLS) / 100);
  return `${'▰'.repeat(full)}${'▱'.repeat(CELLS - full)} ${percent}%`;
}
