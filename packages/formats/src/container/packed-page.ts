/** Puts a page of version 2 into the cache's memory, with the table and block indices that kernels/columns.ts reads. */
import type { PageCache, Slot } from '../cache/page-cache.ts';
import { COLUMN_HEADER_BYTES } from '../kernels/columns.ts';
import { ensure } from '../snapshot-error.ts';

export const MAX_COLUMN_VALUES: number = 2 ** 22;
const MAX_PAGE_BYTES = 2 ** 24;
/** A kernel reads whole words, of which the last may run past the page. */
const PADDING_BYTES = 8;

/** The columns that a kind of page must have: the place of each in the table, by name. */
export interface PageSchema {
  readonly packed: Readonly<Record<string, number>>;
  /** Runs of bytes. The table has the size and the offset of each. */
  readonly bytes?: Readonly<Record<string, number>>;
}

interface Column {
  readonly place: number;
  readonly isPacked: boolean;
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** Returns the offset from the page's address of `extraBytes` more, which are the caller's to fill. */
export function placePage(
  slot: Slot,
  stored: Uint8Array,
  schema: PageSchema,
  cache: PageCache,
  extraBytes = 0,
): number {
  ensure(stored.length <= MAX_PAGE_BYTES, 'a page is larger than the format allows');
  const columns = findColumns(stored, schema);
  const indexBytes = ({ isPacked, count }: Column): number => (isPacked ? 8 * Math.ceil(count / 32) : 0);
  const storedAt = columns.reduce((sum, column) => sum + indexBytes(column), 8 * columns.length);
  const extraAt = 8 * Math.ceil((storedAt + stored.length + PADDING_BYTES) / 8);
  cache.place(slot, extraAt + extraBytes);

  const { memory } = cache.arena;
  const page = slot.address;
  memory.bytes.set(stored, page + storedAt);
  let index = 8 * columns.length;
  for (const column of columns) {
    const { place, isPacked, start, end, count } = column;
    memory.view.setInt32(page + 8 * place, count, true);
    memory.view.setInt32(page + 8 * place + 4, isPacked ? index : storedAt + start, true);
    if (isPacked) memory.kernels.indexBlocks(page, place, storedAt + start, storedAt + end);
    index += indexBytes(column);
  }
  return extraAt;
}

/** The address and size of a run of bytes. */
export function bytesOf(slot: Slot, place: number, cache: PageCache): [start: number, size: number] {
  const { view } = cache.arena.memory;
  const entry = slot.address + 8 * place;
  return [slot.address + view.getInt32(entry + 4, true), view.getInt32(entry, true)];
}

/** Walks the MessagePack map of names to `bin` values itself, because a library would give views and not offsets. */
function findColumns(page: Uint8Array, schema: PageSchema): Column[] {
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

  const columns: Column[] = [];
  for (let entries = opening === 0xde ? bigEndian(2) : opening & 15; entries > 0; entries--) {
    const key = bigEndian(1);
    ensure(key >> 5 === 5, 'a column has no short name');
    let name = '';
    for (let i = take(key & 31); i < at; i++) name += String.fromCharCode(page[i]);
    const type = bigEndian(1);
    ensure(type >= 0xc4 && type <= 0xc6, 'a column is no MessagePack bin');
    const start = take(bigEndian(1 << (type - 0xc4)));
    const isPacked = Object.hasOwn(schema.packed, name);
    const places = isPacked ? schema.packed : (schema.bytes ?? {});
    if (!Object.hasOwn(places, name)) continue;
    const count = isPacked ? countIn(page, start, at) : at - start;
    columns[places[name]] = { place: places[name], isPacked, start, end: at, count };
  }
  ensure(at === page.length, 'a page goes on after its last column');
  for (const places of [schema.packed, schema.bytes ?? {}]) {
    for (const name in places) if (!columns[places[name]]) ensure(false, `column ${name} is missing`);
  }
  return columns;
}

function countIn(page: Uint8Array, start: number, end: number): number {
  const count = (page[start] | (page[start + 1] << 8) | (page[start + 2] << 16) | (page[start + 3] << 24)) >>> 0;
  const hasWidths = COLUMN_HEADER_BYTES + count / 32 <= end - start;
  ensure(hasWidths && count <= MAX_COLUMN_VALUES, 'a column claims more values than it can hold');
  return count;
}
