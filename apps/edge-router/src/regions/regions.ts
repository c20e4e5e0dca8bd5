import { type ByteSource, PageCache } from '@starway/formats';
import type { Context } from 'hono';
import type { ApiError } from '../api/api-error.ts';
import type { Places, Served } from '../api/served.ts';
import type { MappedRegion } from '../map/road-tile.ts';
import type { Settings } from '../settings.ts';
import { bucketSource } from './bucket-source.ts';
import { chooseRegion, chooseRegionForFleet } from './choose-region.ts';
import type { Open } from './coverage.ts';
import { withEdgeCache } from './edge-cache.ts';
import { LiveCatalog } from './live-catalog.ts';
import { diagnoseRegions } from './no-region.ts';
import { SnapshotCache } from './snapshot-cache.ts';

/** The snapshot chosen for a request. */
export interface Choice extends Required<Served> {
  readonly profile: string;
  /** Looks for a better explanation than the router's of why a waypoint has no road. */
  diagnose(): Promise<ApiError | undefined>;
}

/** All that an isolate remembers of a bucket: its catalog, some open snapshots, and one cache of their pages. */
export class Regions {
  readonly catalog: LiveCatalog;
  private readonly settings: Settings;
  private readonly snapshots: SnapshotCache;

  constructor(settings: Settings) {
    this.settings = settings;
    this.catalog = new LiveCatalog(settings.bucket, settings.catalogSeconds);
    this.snapshots = new SnapshotCache(new PageCache({ maxBytes: settings.pageCacheMegabytes * 2 ** 20 }));
  }

  async choose(c: Context, profile: string, { waypoints, fleet }: Places): Promise<Choice> {
    const listings = (await this.catalog.get(c.executionCtx)).serving(profile);
    const open = this.openerFor(c);
    const listing = fleet
      ? await chooseRegionForFleet(listings, waypoints[0], fleet, open)
      : await chooseRegion(listings, waypoints, open);
    return {
      snapshot: await open(listing),
      region: listing.region,
      profile: listing.profile,
      version: listing.current.version,
      diagnose: () => diagnoseRegions(listings, waypoints, open),
    };
  }

  /** The regions that have a profile, for the map, which opens only those that a tile shows. */
  async toDraw(c: Context, profile: string): Promise<MappedRegion[]> {
    const listings = (await this.catalog.get(c.executionCtx)).serving(profile);
    const open = this.openerFor(c);
    return listings.map((listing) => ({ bounds: listing.current.bounds, open: () => open(listing) }));
  }

  private openerFor(c: Context): Open {
    return ({ current }) => this.snapshots.open(current, (key) => this.sourceOf(key, c.req.url));
  }

  private sourceOf(key: string, requestUrl: string): ByteSource {
    const source = bucketSource(this.settings.bucket, key);
    return this.settings.edgeCache ? withEdgeCache(source, new URL(`/${key}`, requestUrl).href) : source;
  }
}
