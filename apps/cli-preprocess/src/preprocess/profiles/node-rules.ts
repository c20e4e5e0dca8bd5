import type { Obstacle } from '../graph/road-lines.ts';
import { AccessRule } from './access.ts';
import { type Access, matches, type Profile, type Tags } from './profile.ts';
import { fits, sizeLimitOf } from './size-limits.ts';

/** Reads nodes' tags for one profile: barriers, signals and the like. */
export class NodeRules {
  private readonly profile: Profile;
  private readonly access: AccessRule;

  constructor(profile: Profile) {
    this.profile = profile;
    this.access = new AccessRule(profile);
  }

  /** The obstacle that a node is, or undefined if it neither delays nor stops any traveller. */
  evaluate(tags: Tags): Obstacle | undefined {
    const access = this.accessAt(tags);
    const seconds = Math.max(0, ...matches(this.profile.delays, tags));
    const limit = sizeLimitOf(tags);
    if (seconds === 0 && !limit && (access === 'open' || access === 'push')) return undefined;
    const facing = tags.has('barrier') ? undefined : (tags.get('traffic_signals:direction') ?? tags.get('direction'));
    return {
      passing: access === 'push' ? 'open' : access,
      forwardSeconds: facing === 'backward' ? 0 : seconds,
      backwardSeconds: facing === 'forward' ? 0 : seconds,
      limit,
    };
  }

  /** Access tags are read only on barriers. On a crossing, `bicycle=no` is about the path across, not the road. */
  private accessAt(tags: Tags): Access {
    if (!tags.has('barrier')) return 'open';
    const profile = this.profile;
    if (!fits(profile, tags)) return 'closed';
    const tagged = this.access.forMode(tags) ?? this.access.forAll(tags);
    const access = tagged ?? matches(profile.barriers, tags)[0] ?? profile.otherBarriers;
    return access === 'open' && this.access.isClosedInWorkingDay(tags) ? 'destination' : access;
  }
}
