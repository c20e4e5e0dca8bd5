import { INFINITE } from '@starway/core';
import { BoxIndex, leavingBearing, offsets } from '@starway/core/internal';
import { ROAD_KINDS, type Road } from '@starway/core/roads';
import type { Columns } from '../container/deflated-columns.ts';
import { Texts } from '../container/texts.ts';
import { ensure } from '../snapshot-error.ts';
import { findRepeats, fromSteps } from './shared-ends.ts';

const TEXTS_PER_ROAD = 4;
/** A decoded `Road` with its strings, roughly. */
const ROAD_BYTES = 140;

/** Per segment, per edge and per point, as `RoadGraph` has them. */
export interface Shape {
  readonly firstPoint: Int32Array;
  readonly copy: Uint16Array;
  readonly junction: Uint16Array;
  readonly lon: Int32Array;
  readonly lat: Int32Array;
}

type Edges = Record<'weight' | 'duration' | 'rank', Int32Array> & { connected: Uint8Array };
type Arms = Record<'firstArm' | 'armEdge', Int32Array> & Record<'armBearing' | 'armRoad', Uint16Array>;
type Turns = Record<'firstTurn' | 'turnHead', Int32Array> &
  Record<'turnArm' | 'turnWeight' | 'turnDuration', Uint16Array>;

/** The values that the methods of `RoadTile` give, under the same names. */
export interface TileArrays extends Shape, Edges, Arms, Turns {
  readonly boxes: BoxIndex;
  readonly decimetres: Int32Array;
  readonly road: Uint16Array;
  readonly otherBytes: number;
  roadAt(index: number): Road;
}

export interface IdArrays {
  readonly way: Float64Array;
  readonly node: Float64Array;
}

export function readTile(columns: Columns, firstSegment: number, segments: number): TileArrays {
  const shape = readShape(columns, segments);
  const road = columns.uint16('road', 2 * segments);
  const roadsOfEdges = fromRecency(road, 0);
  const arms = readArms(columns, shape, road, roadsOfEdges, 2 * firstSegment);
  const kind = columns.uint8('kind');
  const flags = columns.int32('flags', kind.length);
  const texts = new Texts(columns, TEXTS_PER_ROAD * kind.length);
  ensure(arms.armRoad.every((each) => each < kind.length) && roadsOfEdges <= kind.length, 'a road is missing');
  const roads: (Road | undefined)[] = new Array(kind.length);
  const boxes = BoxIndex.ofLines(shape.firstPoint, shape.lon, shape.lat);

  return {
    boxes,
    decimetres: columns.int32('decimetres', segments),
    road,
    ...shape,
    ...readEdges(columns, 2 * segments),
    ...arms,
    ...readTurns(columns, shape.junction, arms),
    otherBytes: boxes.boxes.byteLength + texts.utf8.length + ROAD_BYTES * kind.length,
    roadAt(at: number): Road {
      roads[at] ??= {
        name: texts.at(TEXTS_PER_ROAD * at),
        ref: texts.at(TEXTS_PER_ROAD * at + 1),
        destinations: texts.at(TEXTS_PER_ROAD * at + 2),
        exits: texts.at(TEXTS_PER_ROAD * at + 3),
        kind: ROAD_KINDS[kind[at]] ?? 'unclassified',
        flags: flags[at],
      };
      return roads[at];
    },
  };
}

export function readTileIds(columns: Columns, tile: Shape): IdArrays {
  return {
    way: columns.float64('way', tile.copy.length),
    node: fromSteps(columns.float64('node'), findRepeats(tile), new Float64Array(tile.lon.length)),
  };
}

/** Turns "0 for a new one, or how many back" into numbers, in place. Returns how many are then known. */
function fromRecency(values: Uint16Array, alreadyKnown: number): number {
  let known = alreadyKnown;
  for (let i = 0; i < values.length; i++) {
    ensure(values[i] <= known, 'a tile refers to something it has not named');
    values[i] = values[i] === 0 ? known++ : known - values[i];
  }
  return known;
}

function readShape(columns: Columns, segments: number): Shape {
  const firstPoint = columns.offsets('points', segments);
  const copy = columns.uint16('copy', segments);
  const junction = columns.uint16('junction', 2 * segments);
  fromRecency(junction, 0);
  const lonSteps = columns.int32('lon');
  ensure(firstPoint[segments] <= lonSteps.length + junction.length, 'a tile has the wrong number of points');
  ensure(
    copy.every((back, i) => back <= i && firstPoint[i + 1] - firstPoint[i] >= 2),
    'a segment has no shape',
  );
  const repeats = findRepeats({ firstPoint, junction });
  const lon = fromSteps(lonSteps, repeats, new Int32Array(repeats.length));
  const lat = fromSteps(columns.int32('lat'), repeats, new Int32Array(repeats.length));
  return { firstPoint, copy, junction, lon, lat };
}

function readEdges(columns: Columns, count: number): Edges {
  const standing = columns.uint8('standing', count);
  const ranks = columns.int32(
    'rank',
    standing.reduce((sum, each) => sum + Math.sign(each), 0),
  );
  const durations = columns.int32('duration', ranks.length);
  const penalties = columns.int32('penalty', ranks.length);
  const weight = new Int32Array(count).fill(INFINITE);
  const duration = new Int32Array(count);
  const rank = new Int32Array(count).fill(-1);
  for (let edge = 0, open = 0; edge < count; edge++) {
    if (standing[edge] === 0) continue;
    rank[edge] = ranks[open];
    duration[edge] = durations[open] + (edge & 1 ? duration[edge - 1] : 0);
    weight[edge] = duration[edge] + penalties[open++];
    ensure(duration[edge] >= 0 && weight[edge] >= 0, 'an edge has a negative cost');
  }
  return { weight, duration, rank, connected: standing.map((each) => each >> 1) };
}

function readArms(columns: Columns, shape: Shape, road: Uint16Array, knownRoads: number, firstEdge: number): Arms {
  const { junction, copy, firstPoint, lon, lat } = shape;
  const foreignCount = columns.uint16('arms');
  const foreignEdge = columns.int32(
    'armEdge',
    foreignCount.reduce((sum, each) => sum + each, 0),
  );
  const foreignBearing = columns.uint16('armBearing', foreignEdge.length);
  const foreignRoad = columns.uint16('armRoad', foreignEdge.length);
  fromRecency(foreignRoad, knownRoads);
  ensure(
    junction.every((each) => each < foreignCount.length),
    'a junction is missing',
  );

  const armCount = Int32Array.from(foreignCount);
  for (let edge = 0; edge < junction.length; edge++) if (copy[edge >> 1] === 0) armCount[junction[edge]]++;
  const firstArm = offsets(armCount);
  const next = firstArm.slice();
  const armEdge = new Int32Array(firstArm[armCount.length]);
  const armBearing = new Uint16Array(armEdge.length);
  const armRoad = new Uint16Array(armEdge.length);
  for (let edge = 0; edge < junction.length; edge++) {
    if (copy[edge >> 1] > 0) continue;
    const first = firstPoint[edge >> 1];
    const last = firstPoint[(edge >> 1) + 1] - 1;
    const arm = next[junction[edge]]++;
    armEdge[arm] = firstEdge + edge;
    armBearing[arm] = Math.round(leavingBearing(lon, lat, edge & 1 ? last : first, edge & 1 ? first : last)) % 360;
    armRoad[arm] = road[edge];
  }
  for (let at = 0, foreign = 0; at < armCount.length; at++) {
    for (let arm = next[at]; arm < firstArm[at + 1]; arm++, foreign++) {
      armEdge[arm] = foreignEdge[foreign];
      armBearing[arm] = foreignBearing[foreign];
      armRoad[arm] = foreignRoad[foreign];
    }
  }
  return { firstArm, armEdge, armBearing, armRoad };
}

function readTurns(columns: Columns, junction: Uint16Array, { firstArm, armEdge }: Arms): Turns {
  const firstTurn = columns.offsets('turns', junction.length);
  const count = firstTurn[junction.length];
  const turnArm = columns.uint16('turnArm', count);
  const turnDuration = columns.uint16('turnDuration', count);
  // These two are read as differences, and completed in place.
  const turnHead = columns.int32('turnCopy', count);
  const turnWeight = columns.uint16('turnPenalty', count);
  for (let edge = 0; edge < junction.length; edge++) {
    const at = junction[edge ^ 1];
    for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
      ensure(firstArm[at] + turnArm[turn] < firstArm[at + 1], 'a turn takes no arm');
      turnHead[turn] = armEdge[firstArm[at] + turnArm[turn]] + 2 * turnHead[turn];
      turnWeight[turn] += turnDuration[turn];
    }
  }
  return { firstTurn, turnHead, turnArm, turnWeight, turnDuration };
}
