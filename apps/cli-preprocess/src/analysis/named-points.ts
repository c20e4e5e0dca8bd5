/** The ends of trips, as a user lists them, and which of them have a road nearby. */
import { basename } from 'node:path';
import { MICRODEGREES } from '@starway/core/internal';
import type { Position, Router } from '@starway/core/roads';
import { type PointLayerRequest, readPointLayer } from '../input/gis/read-point-layer.ts';
import type { Observers } from '../input/input.ts';
import { nameOf } from '../input/layers/layer.ts';
import { quote } from '../input/text/read-text.ts';
import { UserError } from '../user-error.ts';

const NAME_COLUMNS = ['name', 'id', 'label', 'stop_name', 'zone_id', 'zone', 'taz', 'node_id'];

export interface NamedPoint {
  readonly name: string;
  readonly position: Position;
}

export interface TripEnd extends NamedPoint {
  readonly onNetwork: boolean;
}

export async function readNamedPoints(
  file: string,
  options: Pick<PointLayerRequest, 'encoding' | 'decimalMark' | 'crs'>,
  observers: Observers,
): Promise<NamedPoint[]> {
  const request = { ...options, crsFlag: '--points-crs', nameColumns: NAME_COLUMNS };
  const { layer, points: listed } = await readPointLayer(file, request, observers);
  const points: NamedPoint[] = [];
  const names = new Set<string>();
  for await (const { feature, name, lon, lat } of listed) {
    const where = nameOf(layer, feature);
    if (name === '') observers.report.count(`points in ${basename(file)} with no name, called by their place`, where);
    else if (names.has(name)) observers.report.count(`points in ${basename(file)} with a name already used`, where);
    names.add(name);
    points.push({ name: name || where, position: [lon / MICRODEGREES, lat / MICRODEGREES] });
  }
  return points;
}

/** Marks and reports the points with no road within `radius` metres. It is an error only if that is all of them. */
export async function findOnNetwork(
  file: string,
  points: readonly NamedPoint[],
  router: Router,
  radius: number,
  { report }: Observers,
): Promise<TripEnd[]> {
  const covers = (positions: readonly Position[]): Promise<boolean[]> =>
    router.covers(positions.map((position) => ({ position, radius })));
  const covered = await covers(points.map(({ position }) => position));
  if (!covered.includes(true)) {
    const swapped = points.flatMap(({ position: [lon, lat] }): Position[] => (Math.abs(lon) <= 90 ? [[lat, lon]] : []));
    const advice = (await covers(swapped)).includes(true)
      ? 'Their longitudes and latitudes seem to be swapped'
      : 'Check their coordinates and --points-crs, or give a greater --radius';
    throw new UserError(`none of the points in ${file} has a road within ${radius} m. ${advice}`);
  }
  for (const { name } of points.filter((_, at) => !covered[at])) {
    report.count(`points with no road within ${radius} m, whose cells are left empty`, quote(name));
  }
  return points.map((point, at) => ({ ...point, onNetwork: covered[at] }));
}
