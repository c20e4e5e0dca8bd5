import { olderTimesApply, valuesInWorkingDay } from './conditions.ts';
import type { Profile, Tags } from './profile.ts';

/** What a relation means for a traveller. */
export interface RestrictionMeaning {
  /** A turn that is banned, or the only one allowed. An `inactive` restriction is not in force in the working day. */
  readonly kind: 'no' | 'only' | 'inactive' | 'unknown';
  readonly conditional: boolean;
}

function kindOf(value: string | undefined): RestrictionMeaning['kind'] {
  if (value === undefined) return 'inactive';
  if (value.startsWith('no_')) return 'no';
  return value.startsWith('only_') ? 'only' : 'unknown';
}

/** A ban on turning at a red light leaves the turn itself open. */
const bansNothing = (value: string): boolean => value === 'none' || value === 'give_way' || value.endsWith('_on_red');

/**
 * Undefined if the relation does not apply to the profile. `restriction:MODE` overrides `restriction`, and `except`
 * exempts a mode from both.
 */
export function restrictionMeaning(profile: Profile, tags: Tags): RestrictionMeaning | undefined {
  const modes = profile.transportModes;
  const [type, typeMode] = (tags.get('type') ?? '').split(':');
  if (type !== 'restriction' || (typeMode && !modes.includes(typeMode))) return undefined;
  const exempt = (tags.get('except') ?? '').split(/[;,]/).some((mode) => modes.includes(mode.trim()));
  if (exempt || !profile.obeysTurnRestrictions) return undefined;

  for (const key of [...modes.map((mode) => `restriction:${mode}`), 'restriction']) {
    const value = tags.get(key);
    const conditional = tags.has(`${key}:conditional`);
    if (value !== undefined && !bansNothing(value)) {
      if (!tags.has('hour_on') && !tags.has('day_on')) return { kind: kindOf(value), conditional };
      return { kind: olderTimesApply(tags) ? kindOf(value) : 'inactive', conditional: true };
    }
    if (conditional)
      return { kind: kindOf(valuesInWorkingDay(tags, key).find((each) => !bansNothing(each))), conditional };
    if (value !== undefined) return undefined;
  }
  return undefined;
}
