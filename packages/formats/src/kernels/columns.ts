/**
 * Reads packed columns where they lie.
 *
 * In memory, a page starts with a table that has two words for each column: its count, and the offset of its block
 * index. That index has two words for each block of 32 values: the offset of its bits times 64 plus their width,
 * and its base. Offsets count from the page's address, so a page can be moved.
 */
import { fail, isIndex, read, readByte, write } from './env.ts';
import { BAD_COLUMN, BAD_OFFSETS, OUT_OF_RANGE } from './faults.ts';

/** The count, the least base, and the size of each block's base. */
export const COLUMN_HEADER_BYTES = 9;

/** @inline */
export function countOf(page: number, column: number): number {
  return read(page + 8 * column);
}

/** @inline */
export function valueAt(page: number, column: number, index: number): number {
  if (!isIndex(index, countOf(page, column))) fail(OUT_OF_RANGE);
  const block = blockOf(page, column, index);
  const width = widthOf(block);
  return (read(block + 4) + bitsAt(bitsOf(page, block), (index & 31) * width, maskOf(width))) | 0;
}

/** @inline */
export function blockOf(page: number, column: number, index: number): number {
  return page + read(page + 8 * column + 4) + 8 * (index >> 5);
}

/** @inline */
export function widthOf(block: number): number {
  return read(block) & 63;
}

/** @inline */
export function bitsOf(page: number, block: number): number {
  return page + (read(block) >> 6);
}

/** @inline */
export function maskOf(width: number): number {
  return ~(-1 << width) | -(width >> 5);
}

/** @inline One unaligned read is enough, because a width is at most 25 or else 32. */
export function bitsAt(address: number, bit: number, mask: number): number {
  return (read(address + (bit >> 3)) >> (bit & 7)) & mask;
}

/** Fills the block index of the stored column at offset `start`, and checks that its blocks end at offset `end`. */
export function indexBlocks(page: number, column: number, start: number, end: number): void {
  const blocks = (countOf(page, column) + 31) >> 5;
  const least = read(page + start + 4);
  const baseBytes = readByte(page + start + 8);
  const widths = start + COLUMN_HEADER_BYTES;
  const bases = widths + blocks;
  let bits = bases + blocks * baseBytes;
  if (baseBytes > 4 || bits > end) fail(BAD_COLUMN);
  for (let i = 0; i < blocks; i++) {
    const block = blockOf(page, column, 32 * i);
    const width = readByte(page + widths + i);
    if (width > 25 && width !== 32) fail(BAD_COLUMN);
    write(block, (bits << 6) | width);
    write(block + 4, least + (read(page + bases + i * baseBytes) & maskOf(8 * baseBytes)));
    bits += 4 * width;
  }
  if (bits !== end) fail(BAD_COLUMN);
}

/** Checks that a column ascends from 0 to `last`, so that the runs between its values do not overlap. */
export function checkOffsets(page: number, column: number, last: number): void {
  let previous = valueAt(page, column, 0);
  if (previous !== 0) fail(BAD_OFFSETS);
  for (let i = 1, count = countOf(page, column); i < count; i++) {
    const value = valueAt(page, column, i);
    if (value < previous) fail(BAD_OFFSETS);
    previous = value;
  }
  if (previous !== last) fail(BAD_OFFSETS);
}
