import { ROAD_KINDS, type Road, RoadFlag, type RoadKind } from '@starway/core/roads';
import type { Direction } from './access.ts';
import { isRoundabout } from './oneway.ts';
import { each, entry, type Profile, type Table, type Tags } from './profile.ts';

/** By `highway`, without `_link`. Any other way is a path. */
const KINDS: Table<RoadKind> = {
  ...Object.fromEntries(ROAD_KINDS.map((kind) => [kind, kind])),
  road: 'unclassified',
  busway: 'service',
};
const DRIVEWAYS = each('driveway parking_aisle drive-through', true);
const CARRIERS = each('ferry shuttle_train', true);

/** Whether the traveller is carried along this way, by boat or by train. */
export function isFerry(tags: Tags): boolean {
  return entry(CARRIERS, tags.get('route')) ?? false;
}

const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no';

function flagsOf(profile: Profile, tags: Tags): number {
  const tolls = profile.transportModes.map((mode) => tags.get(`toll:${mode}`));
  const toll = tolls.find(Boolean) ?? (profile.mode === 'car' || isFerry(tags) ? tags.get('toll') : undefined);
  // A passage through a building is at street level, and has addresses on it.
  const tunnel = isSet(tags.get('tunnel')) && tags.get('tunnel') !== 'building_passage';
  return (
    (isSet(toll) ? RoadFlag.toll : 0) |
    (tunnel ? RoadFlag.tunnel : 0) |
    (isSet(tags.get('bridge')) ? RoadFlag.bridge : 0) |
    (entry(DRIVEWAYS, tags.get('service')) ? RoadFlag.driveway : 0) |
    (isRoundabout(tags) ? RoadFlag.roundabout : 0) |
    (tags.get('highway')?.endsWith('_link') ? RoadFlag.link : 0)
  );
}

const SIGN_KEYS = {
  forward: { refs: 'destination:ref:forward', places: 'destination:forward' },
  backward: { refs: 'destination:ref:backward', places: 'destination:backward' },
};

/** The signs in one direction. A `destination` with no direction of its own faces the way the line is drawn. */
export function destinationsOf(tags: Tags, direction: Direction): string {
  const facing = (tags.get('oneway') === '-1') === (direction === 'backward');
  const refs = tags.get(SIGN_KEYS[direction].refs) ?? (facing ? tags.get('destination:ref') : undefined);
  const places = tags.get(SIGN_KEYS[direction].places) ?? (facing ? tags.get('destination') : undefined);
  const text = refs && places ? `${refs}: ${places}` : (refs ?? places);
  return text?.replace(/\s*;\s*/g, ', ') ?? '';
}

/** A way's name, number, kind and flags, which are the same in both directions. */
export function roadOf(profile: Profile, tags: Tags): Road {
  return {
    name: tags.get('name') ?? '',
    ref: tags.get('ref')?.replace(/\s*;\s*/g, '; ') ?? '',
    destinations: '',
    exits: tags.get('junction:ref') ?? '',
    kind: isFerry(tags) ? 'ferry' : (entry(KINDS, tags.get('highway')?.replace('_link', '')) ?? 'path'),
    flags: flagsOf(profile, tags),
  };
}
