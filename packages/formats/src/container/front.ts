/**
 * The front of a snapshot: the header map, then the directory map. The header opens with `magic`, `version`
 * and `seal`, at fixed places, so that the front's length and checksum are known before anything is parsed.
 */
import { ensureWhole, readChecked, type Storage } from '../byte-source.ts';
import { type SnapshotInfo, toInfo } from '../info.ts';
import { ensure, SnapshotError } from '../snapshot-error.ts';
import { checksumOf } from './checksum.ts';
import { unpackMaps } from './msgpack.ts';
import { PlainColumns } from './plain-columns.ts';

export const FORMAT_VERSION = 2;
const FIRST_READ_BYTES = 64 * 1024;
export const MAX_FRONT_BYTES: number = 2 ** 24;

/** After the byte that opens the map: `"magic": "starway", "version":`. */
const OPENING = Array.from('\xa5magic\xa7starway\xa7version', (character) => character.charCodeAt(0));
const VERSION_AT = 1 + OPENING.length;
/** After the version: `"seal":` and the two bytes that open a `bin`. */
export const LENGTH_AT: number = VERSION_AT + 8;
export const CHECKSUM_AT: number = LENGTH_AT + 4;
const SEALED_FROM = CHECKSUM_AT + 4;

/** The numbers that the directory has for each page of a section. */
export interface DirectoryColumns {
  has(name: string): boolean;
  int32(name: string, count?: number): Int32Array;
  /** Reads `count` sizes, and returns where each run starts and the last one ends. */
  offsets(name: string, count?: number): Int32Array;
}

export interface Section {
  /** Where each page starts in the file, and where the last one ends. */
  readonly offset: Float64Array;
  readonly checksum: Int32Array;
  readonly columns: DirectoryColumns;
}

export interface Front {
  readonly info: SnapshotInfo;
  readonly bytes: number;
  readonly sections: ReadonlyMap<string, Section>;
}

/** Whether a file that begins with these bytes is a snapshot. Its first 32 are enough. */
export function looksLikeSnapshot(start: Uint8Array): boolean {
  return OPENING.every((byte, i) => start[1 + i] === byte);
}

/** With the front's exact size for `firstReadBytes`, the range cache can answer. */
export async function readFront(
  { source, rangeCache }: Storage,
  firstReadBytes: number = FIRST_READ_BYTES,
): Promise<Front> {
  const copy = await rangeCache?.get(0, firstReadBytes);
  if (copy && copy.length > SEALED_FROM && isSealed(copy) && frontLength(copy) === copy.length) return parse(copy);
  const accept = (bytes: Uint8Array): Uint8Array => {
    ensure(isSealed(bytes), 'its header or directory fails the checksum');
    rangeCache?.put(0, bytes);
    return bytes;
  };
  const first = await readChecked(source, 0, Math.max(SEALED_FROM, firstReadBytes), (bytes) => {
    const length = frontLength(bytes);
    return length <= bytes.length ? accept(bytes.subarray(0, length)) : length;
  });
  if (typeof first !== 'number') return parse(first);
  const whole = await readChecked(source, 0, first, (bytes) => {
    ensureWhole(bytes, 0, first);
    return accept(bytes.subarray(0, first));
  });
  return parse(whole);
}

function isSealed(front: Uint8Array): boolean {
  return viewOf(front).getInt32(CHECKSUM_AT) === frontChecksum(front);
}

function frontLength(start: Uint8Array): number {
  if (!looksLikeSnapshot(start)) throw new SnapshotError('NotASnapshot', 'this is not a Starway snapshot');
  ensureWhole(start, 0, SEALED_FROM);
  if (start[VERSION_AT] > FORMAT_VERSION) {
    const versions = `format version ${start[VERSION_AT]}, and this Starway reads up to version ${FORMAT_VERSION}`;
    throw new SnapshotError('NewerVersion', `the snapshot has ${versions}; upgrade Starway`);
  }
  const length = viewOf(start).getUint32(LENGTH_AT);
  ensure(start[VERSION_AT] > 0, 'its header has no version');
  ensure(length > SEALED_FROM && length <= MAX_FRONT_BYTES, 'its header claims an impossible length');
  return length;
}

async function parse(bytes: Uint8Array): Promise<Front> {
  // Loaded late, because the inflater builds tables as it loads.
  const Columns = bytes[VERSION_AT] === 1 ? (await import('./deflated-columns.ts')).Columns : PlainColumns;
  // A copy, because the directory's columns would keep the whole first read alive.
  const [header, directory] = unpackMaps(new Uint8Array(bytes), 2);
  const sections = new Map<string, Section>();
  for (const [name, entry] of Object.entries(directory as Record<string, Record<string, unknown>>)) {
    if (typeof entry?.offset !== 'number') continue;
    const columns = new Columns(entry);
    const lengths = columns.int32('length');
    ensure(entry.offset >= 0 && lengths.every((length) => length >= 0), `the ${name} pages have no place`);
    const offset = new Float64Array(lengths.length + 1).fill(bytes.length + entry.offset);
    for (let page = 0; page < lengths.length; page++) offset[page + 1] = offset[page] + lengths[page];
    sections.set(name, { offset, checksum: columns.int32('checksum', lengths.length), columns });
  }
  return { info: toInfo(header as unknown as SnapshotInfo), bytes: bytes.length, sections };
}

export function frontChecksum(front: Uint8Array): number {
  return checksumOf(front.subarray(SEALED_FROM), checksumOf(front.subarray(0, CHECKSUM_AT)));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
