import { type ByteSource, ensureWhole, readChecked } from '../byte-source.ts';
import { damaged } from '../snapshot-error.ts';
import type { SnapshotFile } from '../snapshot-file.ts';
import { type Page, PageList } from './page.ts';

/** Reading across a gap this small costs less than another call. */
const MAX_GAP_BYTES = 64 * 1024;
const MAX_RANGE_BYTES = 2 ** 20;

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

export function lengthOf(range: readonly Page[]): number {
  return endOf(range) - range[0].offset;
}

/** One page's part of the bytes of a range. */
export function partOf(bytes: Uint8Array, range: readonly Page[], { offset, length }: Page): Uint8Array {
  return bytes.subarray(offset - range[0].offset, offset - range[0].offset + length);
}

/** The bytes of a range, once all its pages have passed their checksums. */
export function readRange(source: ByteSource, range: readonly Page[]): Promise<Uint8Array> {
  const [start, length] = [range[0].offset, lengthOf(range)];
  return readChecked(source, start, length, (bytes) => {
    ensureWhole(bytes, start, length);
    const bad = range.find((page) => !page.matches(partOf(bytes, range, page)));
    if (bad) throw damaged(`${bad.title}, fails its checksum`);
    return bytes;
  });
}

/** The checked bytes of each page of a section in turn, past the cache. */
export async function* storedPages({ source, front }: SnapshotFile, name: string): AsyncGenerator<Uint8Array> {
  const pages = PageList.of(front.sections, { name, expansionFactor: 1, load: (bytes) => bytes });
  for (const range of coalesce(pages.all().filter(({ length }) => length > 0))) {
    const bytes = await readRange(source, range);
    for (const page of range) yield partOf(bytes, range, page);
  }
}

function endOf(range: readonly Page[]): number {
  const last = range[range.length - 1];
  return last.offset + last.length;
}
