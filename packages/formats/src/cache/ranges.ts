import { type ByteSource, ensureWhole, readChecked } from '../byte-source.ts';
import type { Page } from './page.ts';

/** Reading across a gap this small costs less than another call. */
const MAX_GAP_BYTES = 32 * 1024;
const MAX_RANGE_BYTES = 2 ** 21;

/** Groups pages, given in file order, into the ranges that are read. */
export function coalesce<T extends Page>(pages: readonly T[]): T[][] {
  const ranges: T[][] = [];
  for (const page of pages) {
    const range = ranges.at(-1);
    const joins =
      range && page.offset - endOf(range) <= MAX_GAP_BYTES && endOf([page]) - range[0].offset <= MAX_RANGE_BYTES;
    if (joins) range.push(page);
    else ranges.push([page]);
  }
  return ranges;
}

/** The bytes of each page of a range, once all have passed their checksums. */
export function readRange(source: ByteSource, range: readonly Page[]): Promise<Uint8Array[]> {
  const start = range[0].offset;
  const length = endOf(range) - start;
  return readChecked(source, start, length, (bytes) => {
    ensureWhole(bytes, start, length);
    return range.map((page) => {
      const own = bytes.subarray(page.offset - start, page.offset - start + page.length);
      page.check(own);
      return own;
    });
  });
}

/** Decodes pages one after another, past the cache. `bases` holds the decoded page that each adds to. */
export async function readAll<Value extends object>(
  source: ByteSource,
  pages: readonly Page<Value>[],
  bases: readonly object[] = [],
): Promise<Value[]> {
  const values: Value[] = [];
  for (const range of coalesce(pages)) {
    const parts = await readRange(source, range);
    for (const [i, page] of range.entries()) values.push(page.decode(parts[i], bases[values.length]));
  }
  return values;
}

function endOf(range: readonly Page[]): number {
  const last = range[range.length - 1];
  return last.offset + last.length;
}
