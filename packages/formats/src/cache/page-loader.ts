import type { Storage } from '../byte-source.ts';
import type { Claim } from './claims.ts';
import type { Page, Read } from './page.ts';
import type { PageCache } from './page-cache.ts';
import { coalesce, lengthOf, partOf, readRange } from './ranges.ts';
import { Signal } from './signal.ts';

/** How long a request waits for a page that another is reading, before it reads the page itself. */
const TAKE_OVER_MILLISECONDS = 1000;
const PRELOAD_READS_AT_ONCE = 4;

/** Brings one snapshot's pages from storage into the cache. */
export class PageLoader {
  readonly storage: Storage;
  private readonly cache: PageCache;

  constructor(storage: Storage, cache: PageCache) {
    this.storage = storage;
    this.cache = cache;
  }

  /** Reads the absent pages that nobody else is reading, and waits a while for the rest. They come in file order. */
  async load(claim: Claim, pages: readonly Page[]): Promise<void> {
    /** Pages that add to one that is still on its way. */
    const early = new Map<Page, Uint8Array>();
    const accept = (page: Page, bytes: Uint8Array): void => {
      if (page.value !== undefined) return;
      if (page.base && page.base.value === undefined) early.set(page, bytes.slice());
      else page.load(bytes, this.cache);
    };
    for (;;) {
      const absent = pages.filter((page) => page.value === undefined && !early.has(page));
      const unread = absent.filter((page) => timeLeft(page.reading) <= 0);
      if (absent.length === 0) break;
      if (unread.length > 0) await this.read(unread, accept);
      else await absent[0].reading?.done.wait(timeLeft(absent[0].reading));
      // A claim that has lapsed no longer keeps its pages, so the request starts again.
      if (Date.now() > claim.lapsesAt) return;
      claim.renew();
    }
    for (const [page, bytes] of [...early]) accept(page, bytes);
  }

  /** Loads pages that no request waits for. The ranges are the same in every isolate, so each is cached whole. */
  async preload(pages: readonly Page[]): Promise<void> {
    const { source, rangeCache } = this.storage;
    const ranges = coalesce(pages).values();
    const readInTurn = async (): Promise<void> => {
      for (const range of ranges) {
        if (range.every((page) => page.value !== undefined)) continue;
        const copy = await rangeCache?.get(range[0].offset, lengthOf(range));
        const isSound = copy && range.every((page) => page.matches(partOf(copy, range, page)));
        const bytes = isSound ? copy : await readRange(source, range);
        if (!isSound) rangeCache?.put(range[0].offset, bytes);
        for (const page of range) if (page.value === undefined) page.load(partOf(bytes, range, page), this.cache);
        this.storage.discard?.(bytes);
      }
    };
    await Promise.all(Array.from({ length: PRELOAD_READS_AT_ONCE }, readInTurn));
  }

  /** The range cache is asked for single pages, so that it has them however another request's ranges were merged. */
  private async read(pages: readonly Page[], accept: (page: Page, bytes: Uint8Array) => void): Promise<void> {
    const { source, rangeCache, discard } = this.storage;
    const read: Read = { startedAt: Date.now(), done: new Signal() };
    const missed = new Set(pages);
    const lookUp = async (page: Page): Promise<void> => {
      const copy = await rangeCache?.get(page.offset, page.length);
      if (!copy || !page.matches(copy)) return;
      missed.delete(page);
      accept(page, copy);
      discard?.(copy);
    };
    const fetch = async (range: readonly Page[]): Promise<void> => {
      const bytes = await readRange(source, range);
      for (const page of range) {
        const part = partOf(bytes, range, page);
        accept(page, part);
        rangeCache?.put(page.offset, part);
      }
      discard?.(bytes);
    };
    for (const page of pages) page.reading = read;
    try {
      if (rangeCache) await Promise.all(pages.map(lookUp));
      await Promise.all(coalesce([...missed]).map(fetch));
    } finally {
      for (const page of pages) if (page.reading === read) page.reading = undefined;
      read.done.notify();
    }
  }
}

function timeLeft(read: Read | undefined): number {
  return read ? read.startedAt + TAKE_OVER_MILLISECONDS - Date.now() : 0;
}
