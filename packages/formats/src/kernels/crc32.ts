/** zlib's CRC-32, eight bytes at a time. */
import { read, readByte, write } from './env.ts';

/** The eight tables of 256 words lie at address 0. */
export const CRC_TABLE_BYTES = 8192;
const POLYNOMIAL = -306674912;

export function fillCrcTables(): void {
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (POLYNOMIAL & -(crc & 1));
    write(4 * byte, crc);
  }
  for (let entry = 1024; entry < CRC_TABLE_BYTES; entry += 4) {
    const previous = read(entry - 1024);
    write(entry, (previous >>> 8) ^ lookUp(0, previous));
  }
}

/** Continues the checksum `seed` over the bytes from `start` up to `end`. */
export function crc32(seed: number, start: number, end: number): number {
  let crc = ~seed;
  let at = start;
  for (; at + 8 <= end; at += 8) {
    const low = read(at) ^ crc;
    const high = read(at + 4);
    crc = lookUp(7, low) ^ lookUp(6, low >> 8) ^ lookUp(5, low >> 16) ^ lookUp(4, low >> 24);
    crc ^= lookUp(3, high) ^ lookUp(2, high >> 8) ^ lookUp(1, high >> 16) ^ lookUp(0, high >> 24);
  }
  for (; at < end; at++) crc = (crc >>> 8) ^ lookUp(0, crc ^ readByte(at));
  return ~crc;
}

function lookUp(table: number, byte: number): number {
  return read(1024 * table + 4 * (byte & 255));
}
