import { stringify } from 'csv-stringify/sync';
import { PLAIN_NUMBER } from '../input/text/numbers.ts';

/** `undefined` leaves the cell empty. */
export type Cell = string | number | undefined;

const ROWS_PER_CHUNK = 4096;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** A table as chunks of CSV text, made as they are asked for. */
export async function* csvText(
  header: readonly string[],
  rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>,
): AsyncGenerator<string> {
  let chunk: Cell[][] = [header.map(escapeFormula)];
  for await (const row of rows) {
    if (chunk.push(row.map(escapeFormula)) < ROWS_PER_CHUNK) continue;
    yield toText(chunk);
    chunk = [];
  }
  yield toText(chunk);
}

function toText(rows: Cell[][]): string {
  // Spreadsheets in many locales also split at semicolons and tabs, and would find a new cell there.
  return stringify(rows, { quoted_match: /[;\t\r]/ });
}

/** Puts an apostrophe before text that a spreadsheet would run as a formula. A number such as -12 is left alone. */
function escapeFormula(cell: Cell): Cell {
  return typeof cell === 'string' && FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
}
