export { type ByteSource, httpSource, type RangeCache } from './byte-source.ts';
export { PageCache } from './cache/page-cache.ts';
export type { SnapshotInfo } from './info.ts';
export { type OpenOptions, openSnapshot, type PagedSnapshot, type Snapshot } from './snapshot.ts';
export { SnapshotError, type SnapshotErrorCode } from './snapshot-error.ts';
