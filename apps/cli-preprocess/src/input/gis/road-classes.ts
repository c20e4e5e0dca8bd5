/** The road classes that GIS layers use, as values of OpenStreetMap's `highway` tag. */
import { ROAD_KINDS } from '@starway/core/roads';
import { each, entry, type Table } from '../../preprocess/profiles/profile.ts';
import type { Column } from '../layers/layer-summary.ts';
import { columnKey } from '../text/table.ts';

const HIGHWAYS = new Set([...ROAD_KINDS, 'road', 'footway', 'pedestrian', 'bridleway', 'busway']);

/** Geofabrik's classes that are not `highway` values, and the functional classes of transport models. */
export const SYNONYMS: Table<string> = {
  unknown: 'road',
  ...each('freeway interstate', 'motorway'),
  ...each('ramp on-ramp off-ramp', 'motorway_link'),
  ...each('expressway highway', 'trunk'),
  arterial: 'secondary',
  collector: 'tertiary',
  local: 'residential',
};

export function isHighway(value: string): boolean {
  return HIGHWAYS.has(value.replace(/_link$|_grade\d$/, ''));
}

/** Whether a column's values are road classes. A name such as `type` does not show that. */
export function holdsClasses({ name, codes }: Column): boolean {
  const known = [...codes].filter((code) => isHighway(code) || entry(SYNONYMS, code)).length;
  return /^(highway|fclass)$/.test(columnKey(name)) ? known > 0 : known > codes.size / 2;
}
