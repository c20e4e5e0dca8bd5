/** Converts a feature's attributes to OpenStreetMap tags, so that the same profiles read every source. */
import { entry } from '../../preprocess/profiles/profile.ts';
import type { Feature } from '../layers/layer.ts';
import type { Column, LayerSummary } from '../layers/layer-summary.ts';
import { isMissing } from '../layers/table-layer.ts';
import { columnKey } from '../text/table.ts';
import type { Columns } from './columns.ts';
import { isHighway, SYNONYMS } from './road-classes.ts';

/** `osm`: the attributes are tags. `geofabrik`: `fclass` decides who may use a road. `plain`: every line is a road. */
export type Schema = 'osm' | 'geofabrik' | 'plain';

const FLAGS = ['bridge', 'tunnel', 'toll'];
const NO = /^(f|false|n|no|0|0\.0+)$/i;
/** One `"key"=>"value"` of the column in which GDAL gathers the tags that have none of their own. */
const HSTORE_PAIR = /"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"/g;

export function schemaOf(classColumn: Column | undefined): Schema {
  const key = columnKey(classColumn?.name ?? '');
  if (key === 'highway') return 'osm';
  return key === 'fclass' ? 'geofabrik' : 'plain';
}

/** OSMnx writes the values of merged ways as a Python list. */
export function listed(text: string): string[] {
  if (!/^\[.*\]$/s.test(text)) return [text];
  return [...text.matchAll(/'([^']*)'|"([^"]*)"|[^\s,[\]]+/g)].map(([all, single, double]) => single ?? double ?? all);
}

export function tagReader(
  summary: LayerSummary,
  columns: Columns,
  schema: Schema,
): (feature: Feature) => Map<string, string> {
  const others = [...FLAGS, 'ref', 'layer', 'junction'].map((key) => [key, summary.find([key])] as const);
  const sources = [...others, ['name', columns.name] as const, ['highway', columns.class] as const];
  return (feature) => {
    const tags = schema === 'osm' ? osmTags(feature) : new Map<string, string>();
    for (const [key, column] of sources) {
      const text = column ? feature.text(column.name) : '';
      // "Na" or "None" can be a name.
      if (key === 'name' ? text !== '' && !/^(NULL|\\N|nan)$/.test(text) : !isMissing(text)) {
        tags.set(key, key === 'highway' ? listed(text.toLowerCase())[0] : listed(text).join('; '));
      } else if (column || key === 'name') tags.delete(key);
    }
    for (const key of FLAGS) if (NO.test(tags.get(key) ?? '')) tags.delete(key);
    if (schema !== 'osm') translateClass(tags, schema);
    return tags;
  };
}

function osmTags(feature: Feature): Map<string, string> {
  const tags = new Map<string, string>();
  for (const column of feature.columns) {
    const [key, text] = [column.toLowerCase(), feature.text(column)];
    if (text === '' || /^(null|\\N|nan)$/i.test(text)) continue;
    if (key !== 'other_tags') tags.set(key, /^(true|false)$/i.test(text) ? (NO.test(text) ? 'no' : 'yes') : text);
    else for (const [, name, value] of text.matchAll(HSTORE_PAIR)) tags.set(name, value.replace(/\\(.)/g, '$1'));
  }
  return tags;
}

function translateClass(tags: Map<string, string>, schema: Schema): void {
  const value = tags.get('highway') ?? '';
  const grade = /^track_(grade\d)$/.exec(value)?.[1];
  if (grade) tags.set('tracktype', grade);
  const highway = grade ? 'track' : (entry(SYNONYMS, value) ?? value);
  if (highway === 'ferry') tags.set('route', 'ferry').delete('highway');
  else tags.set('highway', schema === 'plain' && !isHighway(highway) ? 'unclassified' : highway);
  // In OpenStreetMap a motorway or roundabout is one-way by default. In other sources it is not.
  tags.set('oneway', 'no');
}
