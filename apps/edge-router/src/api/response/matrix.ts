const [OPEN, CLOSE, COMMA, POINT, ZERO] = [...'[],.0'].map((character) => character.charCodeAt(0));
const NULL = [...'null'].map((character) => character.charCodeAt(0));
/** Ten digits, a point and a comma. */
const MOST_CELL_BYTES = 12;

/**
 * A table of tenths as JSON rows of decimals, with null for a negative cell. Writing the digits directly is several
 * times faster than `JSON.stringify`, which must find the shortest decimal form of each fraction.
 */
export function matrixJson(tenths: Int32Array, rows: number, columns: number): string {
  const bytes = new Uint8Array(rows * (columns * MOST_CELL_BYTES + 3));
  let end = 0;
  for (let row = 0, cell = 0; row < rows; row++) {
    if (row > 0) bytes[end++] = COMMA;
    bytes[end++] = OPEN;
    for (let column = 0; column < columns; column++) {
      if (column > 0) bytes[end++] = COMMA;
      end = writeCell(bytes, end, tenths[cell++]);
    }
    bytes[end++] = CLOSE;
  }
  return `[${new TextDecoder().decode(bytes.subarray(0, end))}]`;
}

function writeCell(bytes: Uint8Array, start: number, tenths: number): number {
  if (tenths < 0) {
    bytes.set(NULL, start);
    return start + NULL.length;
  }
  let whole = (tenths / 10) | 0;
  const fraction = tenths - 10 * whole;
  let end = start + 1;
  for (let power = 10; power <= whole; power *= 10) end++;
  for (let at = end - 1; at >= start; at--, whole = (whole / 10) | 0) bytes[at] = ZERO + (whole % 10);
  if (fraction === 0) return end;
  bytes[end] = POINT;
  bytes[end + 1] = ZERO + fraction;
  return end + 2;
}
