import { Router } from '@starway/core/roads';
import { type ByteSource, bytesSource } from './byte-source.ts';
import { PageCache } from './cache/page-cache.ts';
import type { SnapshotInfo } from './info.ts';
import { PagedNetwork } from './paged-network.ts';
import { roadPagesOf } from './road-pages.ts';
import { openFile } from './snapshot-file.ts';

export interface OpenOptions {
  /** Where decoded pages are kept. Give several snapshots the same one to bound their memory together. */
  readonly cache?: PageCache;
  /** The size of the header and directory, where it is known. A large snapshot then opens with one read, not two. */
  readonly frontBytes?: number;
}

export interface Snapshot {
  readonly info: SnapshotInfo;
  readonly router: Router;
}

/** Reads a snapshot's header and directory. Its pages are read when the router needs them. */
export async function openSnapshot(source: ByteSource | Uint8Array, options: OpenOptions = {}): Promise<Snapshot> {
  const file = await openFile(source instanceof Uint8Array ? bytesSource(source) : source, options.frontBytes);
  const { info } = file.front;
  const network = new PagedNetwork(info, roadPagesOf(file.front), file.source, options.cache ?? new PageCache());
  return { info, router: new Router(network) };
}
