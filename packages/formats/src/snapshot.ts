import { Router } from '@starway/core/roads';
import { type ByteSource, bytesSource, type RangeCache } from './byte-source.ts';
import { PageCache } from './cache/page-cache.ts';
import { readFront } from './container/front.ts';
import type { SnapshotInfo } from './info.ts';
import { PagedNetwork } from './paged-network.ts';

export interface OpenOptions {
  /** Where pages are kept. Give several snapshots the same one to bound their memory together. */
  readonly cache?: PageCache;
  /** The size of the header and directory, where it is known. A large snapshot then opens with one read, not two. */
  readonly frontBytes?: number;
  /** Is asked before the source, and given what the source had to read. */
  readonly rangeCache?: RangeCache;
  /** @internal Takes back each buffer that the source or the range cache gave, once it has been copied. */
  readonly discard?: (bytes: Uint8Array) => void;
  /** @internal Is given each wait for pages. Other requests may depend on it, so it should outlive its own. */
  readonly keepAlive?: (wait: Promise<void>) => void;
}

export interface Snapshot {
  readonly info: SnapshotInfo;
  readonly router: Router;
}

export interface PagedSnapshot extends Snapshot {
  /**
   * Reads every page that a route can need, so that none waits on the source afterwards. Resolves with false, having
   * read nothing, for a region that would take more than half of the cache, and for a snapshot of version 1.
   */
  preload(): Promise<boolean>;
}

/** Reads a snapshot's header and directory. Its pages are read when the router needs them. */
export async function openSnapshot(source: ByteSource | Uint8Array, options: OpenOptions = {}): Promise<PagedSnapshot> {
  const { cache = new PageCache(), frontBytes, ...storageOptions } = options;
  const storage = { ...storageOptions, source: source instanceof Uint8Array ? bytesSource(source) : source };
  const front = await readFront(storage, frontBytes);
  const network = await PagedNetwork.open(front, storage, cache);
  return { info: front.info, router: new Router(network), preload: () => network.preload() };
}
