import { stringify } from 'csv-stringify/sync';
import { PLAIN_NUMBER } from '../input/text/numbers.ts';

/** `undefined` leaves the cell empty. */
export type Cell = string | number | undefined;

const ROWS_PER_PIECE = 4096;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** A table as pieces of CSV text, made as they are asked for. */
export async function* csvText(
  header: readonly string[],
  rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>,
): AsyncGenerator<string> {
  let piece: Cell[][] = [header.map(defuse)];
  for await (const row of rows) {
    if (piece.push(row.map(defuse)) < ROWS_PER_PIECE) continue;
    yield toText(piece);
    piece = [];
  }
  yield toText(piece);
}

function toText(rows: Cell[][]): string {
  // Spreadsheets in many locales also split at semicolons and tabs, and would find a new cell there.
  return stringify(rows, { quoted_match: /[;\t\r]/ });
}

/** Text that a spreadsheet would run gets the apostrophe that marks it as text. An id such as -12 is harmless. */
function defuse(cell: Cell): Cell {
  return typeof cell === 'string' && FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
}
