/** Spells a path out: its points, and what each stretch of it costs. */

import { expectTilesOf, holds, localEdge, originalOf, tileOf, turnBetween } from '../edges.ts';
import type { RoadNetwork, RoadTile } from '../road-network.ts';
import { RoutingError } from '../routing-error.ts';
import { FREE, total } from '../search/cost.ts';
import type { Path } from '../search/path.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { Arm, Detail, Junction, Leg, Route, Stretch } from '../types.ts';

/** Each route is given as the paths of its legs. */
export async function buildRoutes(
  network: RoadNetwork,
  routes: readonly (readonly Path[])[],
  detail: Detail,
): Promise<Route[]> {
  const { maxPoints = Number.POSITIVE_INFINITY } = detail;
  let points = 0;
  const allLegs = await network.readEach(routes.flat(), (path) => {
    const leg = buildLeg(network, path, detail);
    points += leg.line.length / 2;
    if (points <= maxPoints) return leg;
    throw new RoutingError('TooBig', `coordinates: the limit is ${maxPoints} points in the routes of one answer`);
  });
  return routes.map((paths) => {
    const legs = allLegs.splice(0, paths.length);
    return { ...total(legs), legs };
  });
}

function buildLeg(network: RoadNetwork, { start, end, edges }: Path, detail: Detail): Leg {
  expectTilesOf(network, edges, detail.nodeIds);
  const line = new Line(network, detail.nodeIds === true);
  const stretches: Stretch[] = [];
  let tile = tileOf(network, edges[0]);
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (!holds(tile, edge)) tile = tileOf(network, edge);
    const local = localEdge(tile, edge);
    const isLast = i === edges.length - 1;
    const firstPoint = Math.max(0, line.lastPoint);
    line.follow(tile, local, i === 0 ? start : undefined, isLast ? end : undefined);

    const turn = isLast ? -1 : turnBetween(tile, edge, edges[i + 1]);
    const turnWeight = isLast ? 0 : tile.turnWeight[turn];
    const turnDeciseconds = isLast ? 0 : tile.turnDuration[turn];
    const skipped = i === 0 ? start.before : FREE;
    stretches.push({
      road: tile.roadAt(tile.road[local]),
      firstPoint,
      lastPoint: line.lastPoint,
      weight: (isLast ? end.before.weight : tile.weight[local]) - skipped.weight + turnWeight,
      deciseconds: (isLast ? end.before.deciseconds : tile.duration[local]) - skipped.deciseconds + turnDeciseconds,
      decimetres: (isLast ? end.before.decimetres : tile.decimetres[local >> 1]) - skipped.decimetres,
      turnWeight,
      turnDeciseconds,
      junction: detail.junctions && !isLast ? junctionOf(tile, edge, turn) : undefined,
    });
  }
  return { ...total(stretches), line: line.coordinates, stretches, nodeIds: line.nodeIds };
}

/** Gathers the points of a leg. */
class Line {
  readonly coordinates: number[] = [];
  readonly nodeIds: number[] | undefined;
  private readonly network: RoadNetwork;

  constructor(network: RoadNetwork, withNodeIds: boolean) {
    this.network = network;
    this.nodeIds = withNodeIds ? [] : undefined;
  }

  get lastPoint(): number {
    return this.coordinates.length / 2 - 1;
  }

  /** Adds an edge from its beginning or from a position, to its end or to a position: always one piece or more. */
  follow(tile: RoadTile, edge: number, start: EdgePosition | undefined, end: EdgePosition | undefined): void {
    const { lon, lat } = tile;
    const ids = this.nodeIds && this.network.nodeIdsOf(tile.index);
    const first = tile.firstPoint[edge >> 1];
    const last = tile.firstPoint[(edge >> 1) + 1] - 1;
    const reversed = edge & 1;
    const step = 1 - 2 * reversed;
    // The points of the segment just outside the part that is travelled.
    let behind = start ? first + start.piece + reversed : reversed ? last : first;
    let ahead = end ? first + end.piece + 1 - reversed : reversed ? first : last;
    if (start && end && start.fraction === end.fraction) ahead = behind + step;
    if (start && (ahead - behind) * step > 1 && isAt(tile, behind + step, start)) behind += step;
    if (end && (ahead - behind) * step > 1 && isAt(tile, ahead - step, end)) ahead -= step;

    if (start) this.add(start.lon, start.lat, ids?.[behind]);
    for (let point = behind + step; (ahead - point) * step > 0; point += step)
      this.add(lon[point], lat[point], ids?.[point]);
    this.add(end ? end.lon : lon[ahead], end ? end.lat : lat[ahead], ids?.[ahead]);
  }

  private add(lon: number, lat: number, nodeId: number | undefined): void {
    this.coordinates.push(lon, lat);
    this.nodeIds?.push(nodeId as number);
  }
}

function isAt(tile: RoadTile, point: number, at: EdgePosition): boolean {
  return tile.lon[point] === at.lon && tile.lat[point] === at.lat;
}

function junctionOf(tile: RoadTile, edge: number, taken: number): Junction {
  const local = localEdge(tile, edge);
  const junction = tile.junction[local ^ 1];
  const first = tile.firstArm[junction];
  const arms: Arm[] = [];
  for (let arm = first; arm < tile.firstArm[junction + 1]; arm++) {
    let entry = false;
    for (let turn = tile.firstTurn[local]; turn < tile.firstTurn[local + 1]; turn++)
      entry ||= tile.turnArm[turn] === arm - first;
    arms.push({ bearing: tile.armBearing[arm], road: tile.roadAt(tile.armRoad[arm]), entry });
  }
  return { arms, in: tile.armEdge.indexOf(originalOf(tile, edge) ^ 1, first) - first, out: tile.turnArm[taken] };
}
