import { Columns } from '../container/column.ts';
import { checksumOf, type Section } from '../container/front.ts';
import { unpackMaps } from '../container/msgpack.ts';
import { ensure } from '../snapshot-error.ts';
import { Slot } from './page-cache.ts';

/** How the pages of one section are read. */
export interface PageKind<Value extends object, Base extends object = object> {
  readonly name: string;
  /** About how many times larger a page is in memory than in the file. */
  readonly expansionFactor: number;
  /** Where a page only adds to another: those others. They lie earlier in the file. */
  readonly bases?: readonly Page<Base>[];
  decode(columns: Columns, index: number, base: Base): Value;
}

/** One page of a snapshot, and its place in the cache. */
export class Page<Value extends object = object> extends Slot<Value> {
  readonly offset: number;
  readonly length: number;
  readonly base: Page | undefined;
  /** When some request began to read it, or 0. */
  readingSince = 0;

  private readonly kind: PageKind<Value>;
  private readonly index: number;
  private readonly checksum: number;

  constructor(kind: PageKind<Value>, { offset, checksum }: Section, index: number) {
    super(kind.expansionFactor * (offset[index + 1] - offset[index]));
    this.kind = kind;
    this.index = index;
    this.offset = offset[index];
    this.length = offset[index + 1] - offset[index];
    this.checksum = checksum[index];
    this.base = kind.bases?.[index];
  }

  check(bytes: Uint8Array): void {
    ensure(
      checksumOf(bytes) === this.checksum,
      `${this.kind.name} page ${this.index}, at byte ${this.offset}, fails its checksum`,
    );
  }

  /** Takes bytes that have passed `check`. */
  decode(bytes: Uint8Array, base: object | undefined): Value {
    return this.kind.decode(new Columns(unpackMaps(bytes, 1)[0]), this.index, base as object);
  }
}

export function pagesOf<Value extends object, Base extends object>(
  sections: ReadonlyMap<string, Section>,
  kind: PageKind<Value, Base>,
): Page<Value>[] {
  const section = sections.get(kind.name);
  ensure(section !== undefined, `it has no ${kind.name} pages`);
  ensure(
    section.checksum.length === (kind.bases ?? section.checksum).length,
    `it has the wrong number of ${kind.name} pages`,
  );
  return Array.from(section.checksum, (_, index) => new Page(kind as PageKind<Value>, section, index));
}

/** The memory that a decoded page takes: its arrays, and the `otherBytes` that it declares. */
export function sizeOf(value: object & { otherBytes?: number }): number {
  const arrays = Object.values(value).filter((field) => ArrayBuffer.isView(field));
  return arrays.reduce((sum, array) => sum + array.byteLength + 200, value.otherBytes ?? 0);
}
