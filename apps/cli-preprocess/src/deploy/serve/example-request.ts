import type { Position } from '@starway/core/roads';
import type { Listing } from '@starway/formats/internal';
import { positionIn } from '../bounds.ts';

/** Where to look for the ends of a trip, as shares of the way across the bounds. */
const TRIALS = [
  [0.45, 0.55],
  [0.3, 0.5],
  [0.5, 0.7],
  [0, 1],
  [0, 0.1],
  [0.9, 1],
] as const;

/** A request for a route in a region, which the Worker at `url` has just answered. */
export async function findExampleRequest(url: string, listing: Listing, key?: string): Promise<string | undefined> {
  const profile = listing.profile === 'car' ? 'driving' : encodeURIComponent(listing.profile);
  const ask = async (
    path: string,
  ): Promise<{ waypoints?: { location: Position }[]; routes?: { distance: number }[] }> =>
    (await fetch(url + path, { headers: key ? { 'X-API-Key': key } : {} })).json() as object;
  const roadNear = async (share: number): Promise<Position | undefined> => {
    const [lon, lat] = positionIn(listing.current.bounds, share, share);
    const answer = await ask(`/nearest/v1/${profile}/${lon.toFixed(6)},${lat.toFixed(6)}?radiuses=unlimited`);
    return answer.waypoints?.[0]?.location;
  };
  for (const shares of TRIALS) {
    const ends = await Promise.all(shares.map(roadNear));
    const path = `/route/v1/${profile}/${ends.join(';')}`;
    if (ends.every(Boolean) && (await ask(path)).routes?.[0].distance) return url + path;
  }
  return undefined;
}
