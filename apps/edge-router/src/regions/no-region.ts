/** Explains why no region can answer a request. */
import type { Waypoint } from '@starway/core/roads';
import type { Listing } from '@starway/formats/internal';
import { ApiError } from '../api/api-error.ts';
import { metresOutside } from './bounds.ts';
import { covered, type Open, radiusOf } from './coverage.ts';

/** The error to give when no region has roads near all the waypoints. */
export async function noRegion(
  listings: readonly Listing[],
  waypoints: readonly Waypoint[],
  open: Open,
): Promise<ApiError> {
  const covering = await findCovering(listings, waypoints, open);
  const lost = covering.findIndex((regions) => regions.length === 0);
  return lost >= 0 ? offTheMap(listings, waypoints[lost], lost) : scattered(covering);
}

/** The error to give when a router found no road for a waypoint because that lies in another region. */
export async function diagnoseRegions(
  listings: readonly Listing[],
  waypoints: readonly Waypoint[],
  open: Open,
): Promise<ApiError | undefined> {
  if (listings.length === 1) return undefined;
  const covering = await findCovering(listings, waypoints, open);
  const eachCovered = covering.every((regions) => regions.length > 0);
  return eachCovered && firstApart(covering) >= 0 ? scattered(covering) : undefined;
}

/** For each waypoint, the regions that have a road within its radius. */
async function findCovering(
  listings: readonly Listing[],
  waypoints: readonly Waypoint[],
  open: Open,
): Promise<string[][]> {
  const covering = waypoints.map((): string[] => []);
  for (const listing of listings) {
    for (const index of await covered(listing, waypoints, open)) covering[index].push(listing.region);
  }
  return covering;
}

/** The first waypoint that has no region in common with all those before it, or -1. */
function firstApart(covering: readonly string[][]): number {
  let shared = covering[0];
  return covering.findIndex((regions) => {
    shared = shared.filter((region) => regions.includes(region));
    return shared.length === 0;
  });
}

function scattered(covering: readonly string[][]): ApiError {
  const index = firstApart(covering);
  const other = covering.findIndex((regions) => !regions.includes(covering[index][0]));
  const place = (at: number): string => `coordinate ${at} is in ${covering[at].join(' and ')}`;
  const reason = 'no single region covers all the coordinates, which lie in different regions';
  return noSegment(index, `${reason}: ${place(other)}, but ${place(index)}`);
}

function offTheMap(listings: readonly Listing[], waypoint: Waypoint, index: number): ApiError {
  const [lon, lat] = waypoint.position;
  const onMap = (x: number, y: number): boolean =>
    listings.some(({ current }) => metresOutside(current.bounds, [x, y]) === 0);
  return noSegment(
    index,
    !onMap(lon, lat) && onMap(lat, lon)
      ? `${lon},${lat} is in no region, but ${lat},${lon} is in one. Are they swapped? Longitude comes first`
      : `no region covers ${lon},${lat} for this profile: none has an open road within ${radiusOf(waypoint)} m`,
  );
}

/** Clients match the first words, which are OSRM's. */
function noSegment(index: number, reason: string): ApiError {
  return new ApiError(400, 'NoSegment', `Could not find a matching segment for coordinate ${index}: ${reason}`);
}
