import type { SnapshotInfo } from '../info.ts';

/** The catalog's name in a store. */
export const CATALOG_KEY = 'catalog.json';
export const CATALOG_FORMAT = 1;
/** Snapshots are kept under this prefix, and nothing else is. */
export const SNAPSHOT_PREFIX = 'snapshots/';

/**
 * What a store serves. Any object in it may have keys that this version does not know: change one by
 * spreading it, so that they survive.
 */
export interface Catalog {
  readonly format: number;
  readonly listings: readonly Listing[];
  readonly holds: readonly Hold[];
  /** Random names of the latest writes, by which a writer that got no answer can tell whether its own landed. */
  readonly writes: readonly string[];
}

/** One profile of one region. */
export interface Listing {
  readonly region: string;
  readonly profile: string;
  readonly current: Edition;
  /** The latest first. */
  readonly previous: readonly Edition[];
}

/** One published snapshot. */
export interface Edition {
  readonly key: string;
  /** The start of the snapshot's SHA-256, in hexadecimal. */
  readonly version: string;
  readonly mode: SnapshotInfo['profile']['mode'];
  readonly bounds: NonNullable<SnapshotInfo['roads']>['bounds'];
  readonly attribution: string;
  readonly bytes: number;
  readonly frontBytes: number;
  /** The version of the snapshot's format. Absent means 1. */
  readonly snapshotFormat?: number;
  /** When it became current, and when it last ceased to be, in ISO 8601. */
  readonly published: string;
  readonly retired?: string;
}

/** Protects an object that no listing names: it is being uploaded, or a Worker may still be reading it. */
export interface Hold {
  readonly key: string;
  readonly reason: 'uploading' | 'retired';
  readonly since: string;
}

export const EMPTY_CATALOG: Catalog = { format: CATALOG_FORMAT, listings: [], holds: [], writes: [] };
