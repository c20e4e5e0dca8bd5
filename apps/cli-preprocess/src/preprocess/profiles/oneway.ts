import type { Direction } from './access.ts';
import { valuesInWorkingDay } from './conditions.ts';
import { each, entry, matches, type Profile, type Table, type Tags } from './profile.ts';

/** The directions in which traffic flows. On a `reversible` road that depends on the time of day. */
export type Flow = Direction | 'both' | 'reversible';

const FLOWS: Table<Flow> = {
  ...each('yes true 1', 'forward'),
  ...each('-1 reverse', 'backward'),
  ...each('no false 0 alternating', 'both'),
  reversible: 'reversible',
};

export function isRoundabout(tags: Tags): boolean {
  const junction = tags.get('junction');
  return junction === 'roundabout' || junction === 'circular';
}

/** In order of priority: `oneway:MODE`, a contraflow lane, `oneway`, and the default for the kind of road. */
export function flowOf(profile: Profile, tags: Tags): Flow {
  for (const mode of profile.transportModes) {
    const flow = entry(FLOWS, tags.get(`oneway:${mode}`));
    if (flow) return flow;
  }
  if (!profile.obeysOneway || matches(profile.contraflow, tags).includes(true)) return 'both';
  const highway = tags.get('highway');
  const implied = isRoundabout(tags) || highway === 'motorway' || highway === 'motorway_link';
  const usual = entry(FLOWS, tags.get('oneway')) ?? (implied ? 'forward' : 'both');
  return valuesInWorkingDay(tags, 'oneway').reduce<Flow>(
    (flow, value) => inCommon(flow, entry(FLOWS, value) ?? 'both'),
    usual,
  );
}

function inCommon(a: Flow, b: Flow): Flow {
  if (a === 'both' || a === b) return b;
  return b === 'both' ? a : 'reversible';
}
