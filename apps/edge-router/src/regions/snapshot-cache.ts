import { type ByteSource, openSnapshot, type PageCache, type Snapshot } from '@starway/formats';
import type { Edition } from '@starway/formats/internal';
import { SharedLoad } from './shared-load.ts';

const MOST_SNAPSHOTS = 32;
/** A directory takes some ten times its stored size in memory, outside the page cache. */
const MOST_FRONT_BYTES = 2 ** 20;

interface Entry {
  readonly frontBytes: number;
  readonly load: SharedLoad;
  snapshot?: Snapshot;
}

/** The snapshots that were used last, kept open. One that is dropped still serves the requests that have it. */
export class SnapshotCache {
  private readonly cache: PageCache;
  /** The least recently used comes first. */
  private readonly entries: Map<string, Entry> = new Map();

  constructor(cache: PageCache) {
    this.cache = cache;
  }

  open({ key, frontBytes }: Edition, sourceOf: (key: string) => ByteSource): Snapshot | Promise<Snapshot> {
    const entry = this.entries.get(key) ?? { frontBytes, load: new SharedLoad() };
    const isNew = !this.entries.delete(key);
    this.entries.set(key, entry);
    if (isNew) this.trim();
    if (entry.snapshot) return entry.snapshot;
    return entry.load.get(
      () => entry.snapshot,
      async () => {
        const snapshot = await openSnapshot(sourceOf(key), { cache: this.cache, frontBytes });
        entry.snapshot ??= snapshot;
        return entry.snapshot;
      },
    );
  }

  private trim(): void {
    let bytes = [...this.entries.values()].reduce((sum, entry) => sum + entry.frontBytes, 0);
    for (const [key, { frontBytes }] of this.entries) {
      const { size } = this.entries;
      // Two always stay, so that choosing between two large regions does not reopen them each time.
      if (size <= 2 || (size <= MOST_SNAPSHOTS && bytes <= MOST_FRONT_BYTES)) return;
      this.entries.delete(key);
      bytes -= frontBytes;
    }
  }
}
