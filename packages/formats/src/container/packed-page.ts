/** Puts a page of version 2 into the cache's memory, with the table and block indices that kernels/columns.ts reads. */
import type { PageCache, Slot } from '../cache/page-cache.ts';
import { COLUMN_HEADER_BYTES } from '../kernels/columns.ts';
import { damaged, ensure } from '../snapshot-error.ts';

export const MAX_COLUMN_VALUES: number = 2 ** 22;
const MAX_COLUMNS = 64;
export const MAX_PAGE_BYTES: number = 2 ** 24;
/** A kernel reads whole words, of which the last may run past the page. */
const PADDING_BYTES = 8;

/** The columns that a kind of page must have, each with its place in the page's table. */
export class PageSchema {
  /** By place. */
  readonly names: readonly string[];
  readonly isPacked: readonly boolean[];
  private readonly placeByHash: ReadonlyMap<number, number>;

  /** `bytes` are runs of bytes, for which the table has a size and an offset. */
  constructor(packed: Readonly<Record<string, number>>, bytes: Readonly<Record<string, number>> = {}) {
    const places = Object.entries<number>({ ...packed, ...bytes }).sort(([, a], [, b]) => a - b);
    this.names = places.map(([name]) => name);
    this.isPacked = this.names.map((name) => name in packed);
    const codesOf = (name: string): number[] => Array.from(name, (character) => character.charCodeAt(0));
    this.placeByHash = new Map(this.names.map((name, place) => [hashOf(codesOf(name), 0, name.length), place]));
  }

  /** The place of the column whose name is these bytes, or -1. No string is made, as a page has dozens of names. */
  placeOf(page: Uint8Array, start: number, end: number): number {
    const place = this.placeByHash.get(hashOf(page, start, end)) ?? -1;
    if (place < 0 || this.names[place].length !== end - start) return -1;
    for (let i = start; i < end; i++) if (page[i] !== this.names[place].charCodeAt(i - start)) return -1;
    return place;
  }
}

/** Where each column of the page being placed starts and ends, by its place, and its count. */
const [starts, ends, counts] = [0, 1, 2].map(() => new Int32Array(MAX_COLUMNS));

/** Returns the offset from the page's address of `extraBytes` more, which are the caller's to fill. */
export function placePage(
  slot: Slot,
  stored: Uint8Array,
  schema: PageSchema,
  cache: PageCache,
  extraBytes = 0,
): number {
  ensure(stored.length <= MAX_PAGE_BYTES, 'a page is larger than the format allows');
  findColumns(stored, schema);
  const { isPacked } = schema;
  const indexBytes = (place: number): number => (isPacked[place] ? 8 * ((counts[place] + 31) >> 5) : 0);
  let storedAt = 8 * isPacked.length;
  for (let place = 0; place < isPacked.length; place++) storedAt += indexBytes(place);
  const extraAt = 8 * Math.ceil((storedAt + stored.length + PADDING_BYTES) / 8);
  cache.place(slot, extraAt + extraBytes);

  const { memory } = cache.arena;
  const page = slot.address;
  memory.bytes.set(stored, page + storedAt);
  for (let place = 0, index = 8 * isPacked.length; place < isPacked.length; index += indexBytes(place++)) {
    memory.view.setInt32(page + 8 * place, counts[place], true);
    memory.view.setInt32(page + 8 * place + 4, isPacked[place] ? index : storedAt + starts[place], true);
    if (isPacked[place]) memory.kernels.indexBlocks(page, place, storedAt + starts[place], storedAt + ends[place]);
  }
  return extraAt;
}

export function addressOfBytes({ address }: Slot, place: number, cache: PageCache): number {
  return address + cache.arena.memory.view.getInt32(address + 8 * place + 4, true);
}

/** Walks the MessagePack map of names to `bin` values itself, because a library would give views and not offsets. */
function findColumns(page: Uint8Array, schema: PageSchema): void {
  let at = 0;
  const take = (size: number): number => {
    ensure(at + size <= page.length, 'a page ends within a column');
    at += size;
    return at - size;
  };
  const bigEndian = (size: number): number => {
    let value = 0;
    for (let i = take(size); i < at; i++) value = 256 * value + page[i];
    return value;
  };
  const opening = bigEndian(1);
  ensure(opening >> 4 === 8 || opening === 0xde, 'a page is no MessagePack map');

  starts.fill(-1);
  for (let entries = opening === 0xde ? bigEndian(2) : opening & 15; entries > 0; entries--) {
    const key = bigEndian(1);
    ensure(key >> 5 === 5, 'a column has no short name');
    const place = schema.placeOf(page, take(key & 31), at);
    const type = bigEndian(1);
    ensure(type >= 0xc4 && type <= 0xc6, 'a column is no MessagePack bin');
    const start = take(bigEndian(1 << (type - 0xc4)));
    if (place < 0) continue;
    starts[place] = start;
    ends[place] = at;
    counts[place] = schema.isPacked[place] ? countIn(page, start, at) : at - start;
  }
  ensure(at === page.length, 'a page goes on after its last column');
  const missing = schema.names[starts.indexOf(-1)];
  if (missing) throw damaged(`column ${missing} is missing`);
}

function hashOf(codes: ArrayLike<number>, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + codes[i]) & 0xffffff;
  return hash;
}

function countIn(page: Uint8Array, start: number, end: number): number {
  const count = (page[start] | (page[start + 1] << 8) | (page[start + 2] << 16) | (page[start + 3] << 24)) >>> 0;
  const hasWidths = COLUMN_HEADER_BYTES + count / 32 <= end - start;
  ensure(hasWidths && count <= MAX_COLUMN_VALUES, 'a column claims more values than it can hold');
  return count;
}
