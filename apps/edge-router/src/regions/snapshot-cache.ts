import type { PagedSnapshot } from '@starway/formats';
import type { Edition } from '@starway/formats/internal';
import { logFault } from '../log.ts';
import { SharedLoad } from './shared-load.ts';

const MOST_SNAPSHOTS = 32;
/** A directory takes up to ten times its stored size in memory, outside the page cache. */
const MOST_FRONT_BYTES = 2 ** 20;
/** The first answer leaves, and the requests that came with it are served, before the rest of a region is read. */
const PRELOAD_AFTER_MILLISECONDS = 200;
const PRELOAD_AGAIN_MILLISECONDS = 60_000;

interface Entry {
  readonly frontBytes: number;
  readonly load: SharedLoad;
  snapshot?: PagedSnapshot;
  /** The time before which no preload begins. */
  preloadAt: number;
}

/** The snapshots that were used last, kept open. One that is dropped still serves the requests that have it. */
export class SnapshotCache {
  /** The least recently used comes first. */
  private readonly entries: Map<string, Entry> = new Map();

  open({ key, frontBytes }: Edition, read: () => Promise<PagedSnapshot>): PagedSnapshot | Promise<PagedSnapshot> {
    const entry = this.entries.get(key) ?? { frontBytes, load: new SharedLoad(), preloadAt: 0 };
    const isNew = !this.entries.delete(key);
    this.entries.set(key, entry);
    if (isNew) this.trim();
    if (entry.snapshot) return entry.snapshot;
    return entry.load.get(
      () => entry.snapshot,
      async () => {
        const snapshot = await read();
        entry.snapshot ??= snapshot;
        return entry.snapshot;
      },
    );
  }

  /** Reads the rest of an open snapshot in the background, if it is small. That is done once, unless it fails. */
  preload({ key }: Edition, context: Pick<ExecutionContext, 'waitUntil'>): void {
    const entry = this.entries.get(key);
    if (!entry?.snapshot || Date.now() < entry.preloadAt) return;
    entry.preloadAt = Date.now() + PRELOAD_AGAIN_MILLISECONDS;
    const fill = async (snapshot: PagedSnapshot): Promise<void> => {
      await new Promise((resolve) => setTimeout(resolve, PRELOAD_AFTER_MILLISECONDS));
      await snapshot.preload();
      entry.preloadAt = Number.POSITIVE_INFINITY;
    };
    context.waitUntil(fill(entry.snapshot).catch((error: Error) => logFault('preload', error.cause ?? error)));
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
