/** Where the list separator is a semicolon, a spreadsheet starts a new cell there and may overlook the quotes. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number): string {
  return typeof value === 'number' ? String(value) : `"${value.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

/** No cell can be taken for a formula. The byte order mark tells Excel that it is UTF-8. */
export function toCsv(rows: Record<string, string | number>[]): Uint8Array {
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(cell))];
  return Buffer.from(`\ufeff${lines.map((line) => `${line.join(',')}\r\n`).join('')}`);
}
