import { type Road, RoadFlag } from '@starway/core/roads';
import type { Traversal } from '../graph/road-lines.ts';
import { AccessRule, type Direction, isConditional } from './access.ts';
import { flowOf } from './oneway.ts';
import { type Access, matches, type Profile, type Tags } from './profile.ts';
import { parseDuration, parseSpeedLimit } from './quantities.ts';
import { destinationsOf, isFerry, roadOf } from './signs.ts';
import { fits, sizeLimitOf } from './size-limits.ts';

export interface UsableWay {
  readonly forward: Traversal;
  readonly backward: Traversal;
  /** It has `:conditional` tags that concern the profile. */
  readonly conditional: boolean;
}

export interface DroppedWay {
  /** Why, in a few words that fit after "ways dropped: ". */
  readonly dropped: string;
}

/** How one direction is travelled. */
interface SpeedAndFlags {
  readonly speed: number;
  readonly flags: number;
}

const CLOSED: SpeedAndFlags = { speed: 0, flags: 0 };
/** Km/h when pushing a bike, on a way that has no pushing speed of its own. */
const WALKING_SPEED = 4.5;
/** The factor on the weight of pushing a bike, which riders dislike beyond the time that it takes. */
const PUSHING_PENALTY = 1.2;
const LIMIT_KEYS = { forward: 'maxspeed:forward', backward: 'maxspeed:backward' };
/** Tags that name the legal zone, for roads with no `maxspeed`. */
const ZONE_KEYS = ['maxspeed:type', 'zone:maxspeed'];

/** Reads ways' tags for one profile. Ways that are travelled alike share one `Traversal`, to save memory. */
export class WayRules {
  private readonly profile: Profile;
  private readonly access: Readonly<Record<Direction, AccessRule>>;
  private readonly canPush: boolean;
  private readonly traversals = new Map<string, Traversal>();
  /** A way with none of these keys is no kind of road. */
  readonly classKeys: readonly string[];

  constructor(profile: Profile) {
    this.profile = profile;
    this.access = { forward: new AccessRule(profile, 'forward'), backward: new AccessRule(profile, 'backward') };
    this.canPush = profile.mode === 'bike';
    this.classKeys = Object.keys({ ...profile.speeds, ...profile.speedsIfAllowed, ...profile.pushingSpeeds });
  }

  evaluate(tags: Tags): UsableWay | DroppedWay {
    const profile = this.profile;
    if (!this.isRoad(tags)) return { dropped: `not a kind of road for ${profile.name}` };
    if (!fits(profile, tags)) return { dropped: 'too low, narrow or weak for the vehicle' };
    const cap = Math.min(...matches(profile.speedCaps, tags));
    if (cap === 0) return { dropped: 'impassable' };
    const flow = flowOf(profile, tags);
    if (flow === 'reversible') return { dropped: 'its direction depends on the time' };

    const conditional = isConditional(profile, tags);
    const along = this.speedAndFlags(tags, 'forward', flow !== 'backward', cap, conditional);
    const against = this.speedAndFlags(tags, 'backward', flow !== 'forward', cap, conditional);
    if (along === CLOSED && against === CLOSED) return { dropped: `no access for ${profile.name}` };
    const road = roadOf(profile, tags);
    return {
      forward: this.traversal(tags, road, 'forward', along),
      backward: this.traversal(tags, road, 'backward', against),
      conditional,
    };
  }

  private isRoad(tags: Tags): boolean {
    const { speeds, speedsIfAllowed, pushingSpeeds } = this.profile;
    if (matches(speeds, tags)[0] > 0 || matches(pushingSpeeds, tags)[0] > 0) return true;
    const { forward, backward } = this.access;
    return matches(speedsIfAllowed, tags)[0] > 0 && (forward.forMode(tags) ?? backward.forMode(tags)) !== undefined;
  }

  private speedAndFlags(
    tags: Tags,
    direction: Direction,
    withFlow: boolean,
    cap: number,
    conditional: boolean,
  ): SpeedAndFlags {
    if (!withFlow && !this.canPush) return CLOSED;
    const { speeds, speedsIfAllowed } = this.profile;
    const forMode = this.access[direction].forMode(tags);
    const access: Access = forMode ?? this.access[direction].forAll(tags) ?? 'open';
    if (access === 'closed' && !this.bansRidingOnly(tags, direction)) return CLOSED;
    if (!forMode && this.carriesPeopleOnly(tags)) return CLOSED;
    const restricted = access === 'destination' || (conditional && this.access[direction].isClosedInWorkingDay(tags));
    const flags = restricted ? RoadFlag.restricted : 0;

    const usual = matches(speeds, tags)[0] || (forMode && matches(speedsIfAllowed, tags)[0]) || 0;
    const usable = usual > 0 && withFlow && access !== 'closed';
    if (usable && isFerry(tags)) return { speed: usual, flags };
    if (usable && access !== 'push') {
      return { speed: Math.min(this.speed(tags, direction, usual), cap), flags };
    }
    const pushing = this.canPush && !isFerry(tags) ? this.pushingSpeed(tags) : 0;
    return pushing > 0 ? { speed: Math.min(pushing, cap), flags: flags | RoadFlag.pushing } : CLOSED;
  }

  /** A ban on vehicles in general does not keep out a walker with a bike. */
  private bansRidingOnly(tags: Tags, direction: Direction): boolean {
    return this.canPush && !tags.has('bicycle') && this.access[direction].forAll(tags) !== 'closed';
  }

  /** A bike may be pushed where its rider may walk, against a one-way street too. */
  private pushingSpeed(tags: Tags): number {
    const { speeds, pushingSpeeds } = this.profile;
    const toldToPush = tags.get('bicycle') === 'dismount';
    if (!toldToPush && /^(no|private)$/.test(tags.get('foot') ?? '')) return 0;
    return matches(pushingSpeeds, tags)[0] ?? (toldToPush || matches(speeds, tags)[0] > 0 ? WALKING_SPEED : 0);
  }

  /** A ferry with a `foot` tag and no `ferry` tag is taken to carry no cars, unless a tag allows them. */
  private carriesPeopleOnly(tags: Tags): boolean {
    return this.profile.mode === 'car' && isFerry(tags) && tags.has('foot') && !tags.has('ferry');
  }

  private speed(tags: Tags, direction: Direction, usual: number): number {
    const { shareOfLimit, topSpeed } = this.profile;
    for (const key of [LIMIT_KEYS[direction], 'maxspeed', ...ZONE_KEYS]) {
      const text = tags.get(key);
      const limit = text === undefined ? undefined : parseSpeedLimit(text);
      if (limit) return Math.min(shareOfLimit > 0 ? limit * shareOfLimit : Math.min(usual, limit), topSpeed);
    }
    return Math.min(usual, topSpeed);
  }

  private traversal(
    tags: Tags,
    road: Road,
    direction: Direction,
    { speed, flags: travelFlags }: SpeedAndFlags,
  ): Traversal {
    const flags = road.flags | travelFlags;
    const destinations = destinationsOf(tags, direction);
    const base = flags & RoadFlag.pushing ? PUSHING_PENALTY : 1;
    const penalty = matches(this.profile.penalties, tags).reduce((product, factor) => product * factor, base);
    const seconds = road.kind === 'ferry' && speed > 0 ? parseDuration(tags.get('duration') ?? '') : undefined;

    const limit = sizeLimitOf(tags, direction);
    const size = limit && Object.values(limit);

    const key = [speed, penalty, seconds, size, flags, road.kind, road.name, road.ref, road.exits, destinations].join(
      '\0',
    );
    let traversal = this.traversals.get(key);
    if (!traversal) {
      traversal = { road: { ...road, destinations, flags }, speed, penalty, seconds, limit };
      this.traversals.set(key, traversal);
    }
    return traversal;
  }
}
