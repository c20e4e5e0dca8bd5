import { RoutingError } from '@starway/core/roads';
import { Claim } from './claims.ts';
import type { Page } from './page.ts';
import type { PageCache } from './page-cache.ts';
import type { PageLoader } from './page-loader.ts';

/** The share of the cache that a round of several items aims for, which leaves room for other requests. */
const BATCH_SHARE = 0.5;

/** The pages of so many items fit the cache together, so their order makes no difference. */
const FEW_ITEMS = 16;

/** Thrown through the work to abandon it. One object, since a stack trace would cost more than the work. */
const ABSENT = new Error('a page was asked for outside RoadNetwork.read');

/** Runs synchronous work on a snapshot's pages, and fetches the ones it finds absent. See `RoadNetwork`. */
export class Pager {
  private readonly loader: PageLoader;
  private readonly cache: PageCache;
  /** The part of the cache that this snapshot's pages may take. One item alone may take all of the cache. */
  private readonly budget: number;
  /** The pages that the running attempt has used or expects. */
  private touched: Page[] = [];
  /** Each calls `expect`. They run only if the attempt is abandoned, so a warm request does not pay for them. */
  private expectations: (() => void)[] = [];
  private guesses: (() => void)[] = [];
  /** How many of `touched` the work is sure to need. The rest are guesses. */
  private certain = 0;

  constructor(loader: PageLoader, cache: PageCache, budget: number) {
    this.budget = budget;
    this.loader = loader;
    this.cache = cache;
  }

  /** Returns false if this attempt has expected the page before. */
  expect(page: Page): boolean {
    if (page.used === this.cache.clock) return false;
    page.used = this.cache.clock;
    this.touched.push(page);
    return true;
  }

  expectLater(expectation: () => void): void {
    this.expectations.push(expectation);
  }

  /** `expectLater` for pages that the work can do without. They are read only if there is ample room. */
  guess(expectation: () => void): void {
    this.guesses.push(expectation);
  }

  get<Value extends object>(page: Page<Value>): Value {
    this.expect(page);
    if (page.value === undefined) throw ABSENT;
    return page.value;
  }

  async readEach<Item, Result>(
    items: readonly Item[],
    work: (item: Item, index: number) => Result,
    placeOf?: (item: Item) => number,
    onRead?: (bytes: number) => void,
  ): Promise<Result[]> {
    const { cache } = this;
    const results: Result[] = new Array(items.length);
    let waiting = [...items.keys()];
    if (placeOf && items.length > FEW_ITEMS) {
      const places = items.map(placeOf);
      waiting.sort((a, b) => places[a] - places[b]);
    }
    let claim: Claim | undefined;
    try {
      for (;;) {
        const round = new Round();
        waiting = waiting.filter((index) => {
          if (round.bytes > BATCH_SHARE * this.budget) return true;
          if (this.attempt(() => (results[index] = work(items[index], index)))) return false;
          const added = round.add(this.touched.slice(0, this.certain), round.bytes > 0 ? this.budget : Infinity);
          if (added) round.add(this.touched.slice(this.certain), BATCH_SHARE * this.budget);
          return true;
        });
        if (waiting.length === 0) return results;
        if (round.bytes > cache.maxBytes) throw this.tooBig();
        const pages = [...round.pages].sort((a, b) => a.offset - b.offset);
        const readBytes = pages.reduce((sum, page) => sum + (page.value || page.reading ? 0 : page.length), 0);
        onRead?.(readBytes);
        if (!claim) {
          claim = new Claim(this.budget);
          this.loader.storage.keepAlive?.(claim.released);
        }
        await cache.claims.secure(claim, { pages, bytes: round.bytes, readBytes });
        await this.loader.load(claim, pages);
      }
    } finally {
      if (claim) {
        cache.claims.release(claim);
        cache.makeRoom(0);
      }
    }
  }

  /** Returns whether the work ran to its end. */
  private attempt(work: () => void): boolean {
    this.cache.clock++;
    this.touched = [];
    try {
      work();
      for (const page of this.touched) this.cache.countUse(page);
      return true;
    } catch (error) {
      if (error !== ABSENT) throw error;
      for (const expectation of this.expectations) expectation();
      this.certain = this.touched.length;
      for (const guess of this.guesses) guess();
      return false;
    } finally {
      this.cache.clock++;
      this.expectations.length = this.guesses.length = 0;
    }
  }

  private tooBig(): RoutingError {
    const limit = `${Math.round(this.cache.maxBytes / 2 ** 20)} MB`;
    return new RoutingError('TooBig', `This request needs more road data at once than the limit of ${limit}`);
  }
}

/** The pages that one round of reads is to have in memory. */
class Round {
  readonly pages: Set<Page> = new Set();
  bytes = 0;

  /** Adds all of some pages, with the bases that they need, or none if that would pass `maxBytes`. */
  add(wanted: readonly Page[], maxBytes: number): boolean {
    const withBases = wanted.flatMap((page) => (page.base && !page.value ? [page.base, page] : [page]));
    const fresh = [...new Set(withBases)].filter((page) => !this.pages.has(page));
    const bytes = fresh.reduce((sum, page) => sum + page.bytes, this.bytes);
    if (bytes > maxBytes) return false;
    for (const page of fresh) this.pages.add(page);
    this.bytes = bytes;
    return true;
  }
}
