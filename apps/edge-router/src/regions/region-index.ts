import type { Listing } from '@starway/formats/internal';
import { ApiError, quote } from '../api/api-error.ts';
import { MODE_OF } from '../api/profile-names.ts';
import { areaOf } from './bounds.ts';

/** A catalog's listings, arranged for finding those that can answer a request. */
export class RegionIndex {
  readonly listings: readonly Listing[];
  /** R2's tag for the catalog. It is empty for a bucket that has none. */
  readonly etag: string;
  private readonly byProfile: Map<string, readonly Listing[]> = new Map();

  constructor(listings: readonly Listing[], etag: string) {
    this.etag = etag;
    this.listings = listings;
  }

  /** The tags alone cannot tell, since a copy in the data centre's cache may be damaged and keep its tag. */
  equals(other: RegionIndex | undefined): boolean {
    if (this === other) return true;
    return this.etag === other?.etag && JSON.stringify(this.listings) === JSON.stringify(other.listings);
  }

  /** The listings that answer to a profile in a URL, one for each region, in the order to try them. */
  serving(profile: string): readonly Listing[] {
    let listings = this.byProfile.get(profile);
    if (!listings) {
      listings = this.rank(profile);
      if (listings.length === 0) throw this.unknown(profile);
      this.byProfile.set(profile, listings);
    }
    return listings;
  }

  /** The profile of that name, then the built-in one that it stands for, then any that extends that. */
  private rank(name: string): Listing[] {
    const mode = MODE_OF.get(name);
    const bySize = this.listings.toSorted((a, b) => areaOf(a.current.bounds) - areaOf(b.current.bounds));
    const ranked = [
      ...bySize.filter(({ profile }) => profile === name),
      ...bySize.filter(({ profile }) => profile === mode),
      ...bySize.filter(({ current }) => current.mode === mode),
    ];
    const regions = new Set<string>();
    return ranked.filter(({ region }) => !regions.has(region) && regions.add(region));
  }

  private unknown(name: string): ApiError {
    if (this.listings.length === 0) {
      return new ApiError(503, 'Unavailable', 'No region has been published yet; add one with "starway publish"');
    }
    const served = [...new Set(this.listings.map(({ profile }) => profile))].sort().join(', ');
    return new ApiError(400, 'InvalidValue', `profile: no region has the profile ${quote(name)}; there is ${served}`);
  }
}
