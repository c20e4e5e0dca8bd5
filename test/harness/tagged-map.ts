/** An input's ways and turn restrictions with their tags as written, read without the CLI's readers. */
import { readFile } from 'node:fs/promises';
import type { Position } from '@starway/core/roads';

export type Tags = Readonly<Record<string, string | undefined>>;
/** Longitude and latitude in whole microdegrees, as routes give them. */
export type Point = readonly [lon: number, lat: number];

export interface TaggedWay {
  readonly name: string;
  readonly tags: Tags;
  readonly points: readonly Point[];
}

export interface TaggedRestriction {
  readonly name: string;
  readonly tags: Tags;
  readonly from: TaggedWay;
  /** The via ways, in the order of travel. There are none if the restriction goes via a node. */
  readonly viaWays: readonly TaggedWay[];
  readonly viaNode?: Point;
  readonly to: TaggedWay;
}

export interface TaggedMap {
  readonly ways: readonly TaggedWay[];
  readonly restrictions: readonly TaggedRestriction[];
}

const toPoint = ([lon, lat]: Position): Point => [Math.round(lon * 1e6), Math.round(lat * 1e6)];

/** The lines of a GeoJSON file whose properties are OpenStreetMap's tags. Each is named by its feature's id. */
export async function taggedMapOfGeoJson(path: string): Promise<TaggedMap> {
  const { features } = JSON.parse(await readFile(path, 'utf8'));
  const ways = features
    .filter(({ geometry }) => geometry.type === 'LineString')
    .map(({ id, properties, geometry }) => ({ name: id, tags: properties, points: geometry.coordinates.map(toPoint) }));
  return { ways, restrictions: [] };
}

/** The ways and relations of a `Drawing`. A restriction is named by its members, as in `ab b bd`. */
export function taggedMapOfDrawing(drawing): TaggedMap {
  const pointAt = (label: string) => toPoint(drawing.position(label));
  const ways = drawing.ways.map(({ name, tags }) => ({
    name,
    tags: { highway: 'residential', ...tags },
    points: [...name].map(pointAt),
  }));
  const wayNamed = (name: string) => ways.find((way) => way.name === name);
  const restrictions = drawing.relations.map(({ from, via, to, ...tags }) => ({
    name: `${from} ${via} ${to}`,
    tags,
    from: wayNamed(from),
    ...(via.length === 1 ? { viaNode: pointAt(via), viaWays: [] } : { viaWays: via.split(' ').map(wayNamed) }),
    to: wayNamed(to),
  }));
  return { ways, restrictions };
}
