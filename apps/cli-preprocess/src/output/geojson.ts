import type { Position } from '@starway/core/roads';
import type { Cell } from './csv.ts';

const CHUNK_CHARACTERS = 2 ** 16;

/** One result. With one position it is a point, with more a line, and with none it has no geometry. */
export interface ResultFeature {
  readonly properties: Readonly<Record<string, Cell>>;
  readonly positions: readonly Position[];
}

/** A FeatureCollection as chunks of text, one feature to a line. */
export async function* geoJsonText(
  features: Iterable<ResultFeature> | AsyncIterable<ResultFeature>,
): AsyncGenerator<string> {
  let chunk = '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for await (const { properties, positions } of features) {
    const feature = { type: 'Feature', properties, geometry: geometryOf(positions) };
    chunk += separator + JSON.stringify(feature, (_, value) => value ?? null);
    separator = ',\n';
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield `${chunk}\n]}\n`;
}

function geometryOf(positions: readonly Position[]): object | null {
  if (positions.length === 0) return null;
  if (positions.length === 1) return { type: 'Point', coordinates: positions[0] };
  const parts = cutAtAntimeridian(positions);
  return parts.length === 1
    ? { type: 'LineString', coordinates: parts[0] }
    : { type: 'MultiLineString', coordinates: parts };
}

/** A map would draw a line that crosses 180° the long way round the earth. */
function cutAtAntimeridian(positions: readonly Position[]): Position[][] {
  const parts: Position[][] = [[positions[0]]];
  for (let i = 1; i < positions.length; i++) {
    const [[lon1, lat1], [lon2, lat2]] = [positions[i - 1], positions[i]];
    if (Math.abs(lon2 - lon1) > 180) {
      const edge = Math.sign(lon1) * 180;
      const lat = lat1 + (lat2 - lat1) * ((edge - lon1) / (lon2 + 2 * edge - lon1) || 0);
      parts[parts.length - 1].push([edge, lat]);
      parts.push([[-edge, lat]]);
    }
    parts[parts.length - 1].push(positions[i]);
  }
  return parts;
}
