import { checksumOf } from '../container/checksum.ts';
import type { Section } from '../container/front.ts';
import { ensure } from '../snapshot-error.ts';
import { type PageCache, Slot } from './page-cache.ts';
import type { Signal } from './signal.ts';

/** How the pages of one section are loaded. */
export interface PageKind<Value extends object, Base extends object = object> {
  readonly name: string;
  /** About how many times larger a page is in memory than in the file. */
  readonly expansionFactor: number;
  /** Where a page only adds to another: those others. They lie earlier in the file. */
  readonly bases?: PageList<Base>;
  /** Where a page of no length stands for the same page of another section: that section. */
  readonly shared?: PageList<Value>;
  /** Takes bytes that have passed their checksum. It gives the page its room in the cache, and returns its value. */
  load(bytes: Uint8Array, page: Page, base: Base): Value;
}

/** A read that some request has begun. `done` is notified when it ends, whether or not it succeeds. */
export interface Read {
  readonly startedAt: number;
  readonly done: Signal;
}

/** One page of a snapshot, and its place in the cache. */
export class Page<Value extends object = object> extends Slot<Value> {
  readonly index: number;
  readonly offset: number;
  readonly length: number;
  readonly base: Page | undefined;
  reading: Read | undefined = undefined;

  private readonly kind: PageKind<Value>;
  private readonly checksum: number;

  constructor(kind: PageKind<Value>, { offset, checksum }: Section, index: number) {
    super(Math.ceil(kind.expansionFactor * (offset[index + 1] - offset[index])));
    this.kind = kind;
    this.index = index;
    this.offset = offset[index];
    this.length = offset[index + 1] - offset[index];
    this.checksum = checksum[index];
    this.base = kind.bases?.at(index);
  }

  matches(bytes: Uint8Array): boolean {
    return bytes.length === this.length && checksumOf(bytes) === this.checksum;
  }

  /** How a message names it. */
  get title(): string {
    return `${this.kind.name} page ${this.index}, at byte ${this.offset}`;
  }

  /** Takes bytes that match. Its base must be loaded, and pinned. */
  load(bytes: Uint8Array, cache: PageCache): void {
    try {
      this.value = this.kind.load(bytes, this, this.base?.value as object);
    } catch (error) {
      cache.evict(this);
      throw error;
    }
  }
}

/** The pages of one section. Each is made when it is first named, so that a country opens as quickly as a city. */
export class PageList<Value extends object> {
  readonly length: number;
  private readonly kind: PageKind<Value>;
  private readonly section: Section;
  private readonly pages: (Page<Value> | undefined)[];

  static of<Value extends object, Base extends object>(
    sections: ReadonlyMap<string, Section>,
    kind: PageKind<Value, Base>,
  ): PageList<Value> {
    const section = sections.get(kind.name);
    ensure(section !== undefined, `it has no ${kind.name} pages`);
    const { length } = section.checksum;
    ensure(
      length === (kind.bases?.length ?? kind.shared?.length ?? length),
      `it has the wrong number of ${kind.name} pages`,
    );
    return new PageList(kind as PageKind<Value>, section);
  }

  private constructor(kind: PageKind<Value>, section: Section) {
    this.kind = kind;
    this.section = section;
    this.length = section.checksum.length;
    this.pages = new Array(this.length).fill(undefined);
  }

  at(index: number): Page<Value> {
    return this.pages[index] ?? this.make(index);
  }

  all(): Page<Value>[] {
    return Array.from(this.pages.keys(), (index) => this.at(index));
  }

  /** About what all of them take in memory. */
  get bytes(): number {
    const { offset } = this.section;
    return this.kind.expansionFactor * (offset[this.length] - offset[0]);
  }

  private make(index: number): Page<Value> {
    ensure(index >= 0 && index < this.length, `it has no ${this.kind.name} page ${index}`);
    const { kind, section } = this;
    const isEmpty = section.offset[index + 1] === section.offset[index];
    this.pages[index] = isEmpty && kind.shared ? kind.shared.at(index) : new Page(kind, section, index);
    return this.pages[index];
  }
}
