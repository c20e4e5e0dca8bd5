import { RoutingError } from '@starway/core/roads';
import type { ByteSource } from '../byte-source.ts';
import { type Page, sizeOf } from './page.ts';
import { type Claim, type PageCache, pause } from './page-cache.ts';
import { coalesce, readRange } from './ranges.ts';

/** How long a request waits for a page that another is reading, before it reads the page itself. */
const TAKE_OVER_MILLISECONDS = 1000;
/** The share of the cache that a round of several items aims for, which leaves room for other requests. */
const BATCH_SHARE = 0.5;

/** Thrown through the work to abandon it. One object, since a stack trace would cost more than the work. */
const ABSENT = new Error('a page was asked for outside RoadNetwork.read');

/** Runs synchronous work on a snapshot's pages, and fetches the ones it finds absent. See `RoadNetwork`. */
export class Pager {
  private readonly source: ByteSource;
  private readonly cache: PageCache;
  /** The pages that the running attempt has used or expects. */
  private touched: Page[] = [];

  constructor(source: ByteSource, cache: PageCache) {
    this.source = source;
    this.cache = cache;
  }

  /** Returns false if this attempt has expected the page before. */
  expect(page: Page): boolean {
    if (page.used === this.cache.clock) return false;
    page.used = this.cache.clock;
    this.touched.push(page);
    return true;
  }

  get<Value extends object>(page: Page<Value>): Value {
    this.expect(page);
    if (page.value === undefined) throw ABSENT;
    return page.value;
  }

  async readEach<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Promise<Result[]> {
    const results: Result[] = new Array(items.length);
    let waiting = [...items.keys()];
    let claim: Claim | undefined;
    try {
      for (;;) {
        const needed = new Set<Page>();
        let bytes = 0;
        waiting = waiting.filter((index) => {
          if (bytes > BATCH_SHARE * this.cache.maxBytes) return true;
          if (this.attempt(() => (results[index] = work(items[index], index)))) return false;
          const pages = this.touched.flatMap((page) => (page.base && !page.value ? [page.base, page] : [page]));
          const fresh = [...new Set(pages)].filter((page) => !needed.has(page));
          const more = fresh.reduce((sum, page) => sum + page.bytes, 0);
          if (needed.size > 0 && bytes + more > this.cache.maxBytes) return true;
          for (const page of fresh) needed.add(page);
          bytes += more;
          return true;
        });
        if (waiting.length === 0) return results;
        if (bytes > this.cache.maxBytes) throw this.tooBig();
        claim ??= { slots: needed, bytes, heardAt: 0 };
        await this.cache.secure(claim, needed, bytes);
        await this.load(
          claim,
          [...needed].sort((a, b) => a.offset - b.offset),
        );
      }
    } finally {
      if (claim) this.cache.release(claim);
    }
  }

  /** Returns whether the work ran to its end. */
  private attempt(work: () => void): boolean {
    this.cache.clock++;
    this.touched = [];
    try {
      work();
      return true;
    } catch (error) {
      if (error !== ABSENT) throw error;
      return false;
    } finally {
      this.cache.clock++;
    }
  }

  /** Reads the absent pages that nobody else is reading, and waits a while for the rest. */
  private async load(claim: Claim, pages: readonly Page[]): Promise<void> {
    const fetched = new Map<Page, Uint8Array>();
    const mine: Page[] = [];
    try {
      for (;;) {
        const absent = pages.filter((page) => page.value === undefined && !fetched.has(page));
        if (absent.length === 0) break;
        const unread = absent.filter((page) => Date.now() - page.readingSince > TAKE_OVER_MILLISECONDS);
        mine.push(...unread);
        await (unread.length > 0 ? this.fetch(unread, fetched) : pause(claim));
        claim.heardAt = Date.now();
        this.decode(fetched);
      }
    } finally {
      for (const page of mine) page.readingSince = 0;
    }
  }

  private async fetch(pages: readonly Page[], fetched: Map<Page, Uint8Array>): Promise<void> {
    for (const page of pages) page.readingSince = Date.now();
    const ranges = coalesce(pages);
    const parts = await Promise.all(ranges.map((range) => readRange(this.source, range)));
    for (const [i, bytes] of parts.flat().entries()) fetched.set(pages[i], bytes);
  }

  /** Decodes what has been fetched, but for pages that add to one still on its way. */
  private decode(fetched: Map<Page, Uint8Array>): void {
    for (const [page, bytes] of [...fetched].sort(([a], [b]) => a.offset - b.offset)) {
      if (page.value === undefined) {
        if (page.base && page.base.value === undefined) continue;
        const value = page.decode(bytes, page.base?.value);
        this.cache.store(page, value, sizeOf(value));
      }
      fetched.delete(page);
    }
  }

  private tooBig(): RoutingError {
    const limit = `${Math.round(this.cache.maxBytes / 2 ** 20)} MB`;
    return new RoutingError('TooBig', `This request needs more road data at once than the limit of ${limit}`);
  }
}
