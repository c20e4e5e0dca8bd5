import { valuesInWorkingDay } from './conditions.ts';
import { ACCESS_LEVELS, type Access, each, entry, matches, type Profile, type Table, type Tags } from './profile.ts';

export type Direction = 'forward' | 'backward';

/** The meanings of access values that all built-in profiles share. */
export const ACCESS_VALUES: Table<Access> = {
  ...each('yes designated official permissive public discouraged', 'open'),
  ...each('destination customers residents visitors', 'destination'),
  ...each('no private permit restricted military delivery agricultural forestry emergency psv bus taxi', 'closed'),
};

/** The access from the first of these tags whose value the profile knows. In a list, the most permissive is used. */
function taggedAccess(profile: Profile, tags: Tags, keys: readonly string[]): Access | undefined {
  for (const key of keys) {
    const text = tags.get(key);
    if (text === undefined) continue;
    const levels = text.split(';').map((value) => entry(profile.accessValues, value.trim()));
    const best = ACCESS_LEVELS.find((level) => levels.includes(level));
    if (best) return best;
  }
  return undefined;
}

/** Reads the access hierarchy for a node, or for one direction of a way. */
export class AccessRule {
  private readonly profile: Profile;
  private readonly modeKeys: readonly string[];
  private readonly generalKeys: readonly string[];

  constructor(profile: Profile, direction?: Direction) {
    const keysOf = (mode: string): string[] => (direction ? [`${mode}:${direction}`, mode] : [mode]);
    this.profile = profile;
    this.modeKeys = profile.transportModes.flatMap(keysOf);
    this.generalKeys = keysOf('access');
  }

  /** The access given by tags for the traveller's own modes, such as `bicycle=no`. */
  forMode(tags: Tags): Access | undefined {
    return taggedAccess(this.profile, tags, this.modeKeys);
  }

  /** The access given by the `access` tag or by `Profile.impliedAccess`, whichever is stricter. */
  forAll(tags: Tags): Access | undefined {
    const general = taggedAccess(this.profile, tags, this.generalKeys);
    const implied = matches(this.profile.impliedAccess, tags);
    if (implied.length === 0) return general;
    return ACCESS_LEVELS.findLast((level) => level === general || implied.includes(level));
  }

  /** Whether the traveller is kept out for part of the working day. A more specific mode's tag can exempt them. */
  isClosedInWorkingDay(tags: Tags): boolean {
    for (const key of [...this.modeKeys, ...this.generalKeys]) {
      const levels = valuesInWorkingDay(tags, key).map((value) => entry(this.profile.accessValues, value));
      if (levels.includes('closed') || levels.includes('destination')) return true;
      if (tags.has(key)) return false;
    }
    return false;
  }
}

/** Whether a condition, such as the time of day, changes the traveller's access or direction. */
export function isConditional(profile: Profile, tags: Tags): boolean {
  for (const key of tags.keys()) {
    if (!key.endsWith(':conditional')) continue;
    const [subject] = key.split(':');
    if (subject === 'access' || profile.transportModes.includes(subject)) return true;
    if (subject === 'oneway' && profile.obeysOneway) return true;
  }
  return false;
}
