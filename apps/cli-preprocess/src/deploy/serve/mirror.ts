import { CATALOG_KEY, type Catalog, EMPTY_CATALOG } from '@starway/formats/internal';
import { catalogIn } from '../stores/change-catalog.ts';
import { readParts } from '../stores/read-parts.ts';
import type { ReadableStore } from '../stores/store.ts';
import type { LocalWorker } from './local-worker.ts';

/** Long past the time in which the Worker notices a new catalog and its last request on the old one ends. */
const LINGER_MILLISECONDS = 10 * 60_000;

/** Keeps the local bucket like a store: the current snapshots first, and then the catalog that names them. */
export class Mirror {
  private readonly store: ReadableStore;
  private readonly worker: LocalWorker;
  private readonly copies: Map<string, { stamp: string; unwantedSince?: number }> = new Map();
  private tag: string | undefined;

  constructor(store: ReadableStore, worker: LocalWorker) {
    this.store = store;
    this.worker = worker;
  }

  /** Returns the store's catalog. */
  async update(): Promise<Catalog> {
    const stored = await this.store.readCatalog();
    if (!stored) return EMPTY_CATALOG;
    const catalog = catalogIn(this.store, stored.text);
    const wanted = new Set(catalog.listings.map(({ current }) => current.key));
    await this.copySnapshots(wanted);
    if (stored.tag !== this.tag) await this.worker.put(CATALOG_KEY, [stored.text], Buffer.byteLength(stored.text));
    this.tag = stored.tag;
    await this.dropUnwanted(wanted);
    return catalog;
  }

  private async copySnapshots(wanted: ReadonlySet<string>): Promise<void> {
    for (const { key, bytes, stamp } of await this.store.list()) {
      if (!wanted.has(key)) continue;
      if (this.copies.get(key)?.stamp !== stamp) {
        await this.worker.put(key, readParts(this.store.source(key), bytes), bytes);
      }
      this.copies.set(key, { stamp });
    }
  }

  private async dropUnwanted(wanted: ReadonlySet<string>): Promise<void> {
    for (const [key, copy] of this.copies) {
      if (wanted.has(key)) continue;
      copy.unwantedSince ??= Date.now();
      if (Date.now() - copy.unwantedSince < LINGER_MILLISECONDS) continue;
      await this.worker.delete(key);
      this.copies.delete(key);
    }
  }
}
