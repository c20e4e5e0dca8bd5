import { olderTimesApply, valuesByDay } from './conditions.ts';
import type { Profile, Tags } from './profile.ts';

/** What a relation means for a traveller. */
export interface RestrictionMeaning {
  /** A turn that is banned, or the only one allowed. A `dormant` one does not hold in the working day. */
  readonly kind: 'no' | 'only' | 'dormant' | 'unknown';
  readonly conditional: boolean;
}

function kindOf(value: string | undefined): RestrictionMeaning['kind'] {
  if (value === undefined) return 'dormant';
  if (value.startsWith('no_')) return 'no';
  return value.startsWith('only_') ? 'only' : 'unknown';
}

/** A ban on turning at a red light leaves the turn itself open. */
const bansNothing = (value: string): boolean => value === 'none' || value === 'give_way' || value.endsWith('_on_red');

/** Nothing, if it does not concern them. `restriction:MODE` beats `restriction`, and `except` lifts either. */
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
      return { kind: olderTimesApply(tags) ? kindOf(value) : 'dormant', conditional: true };
    }
    if (conditional) return { kind: kindOf(valuesByDay(tags, key).find((each) => !bansNothing(each))), conditional };
    if (value !== undefined) return undefined;
  }
  return undefined;
}
