import {
  boxOfPoints,
  type Groups,
  groupBy,
  kindBits,
  leavingBearing,
  offsets,
  pick,
  type RoadGraph,
} from '@starway/core/internal';
import { ROAD_KINDS } from '@starway/core/roads';
import type { SectionDraft } from '../container/front.ts';
import { textColumns } from '../container/texts.ts';
import { type ColumnMap, differences, numbers } from '../container/write-column.ts';
import { findRepeats, toSteps } from './shared-ends.ts';
import { placedEdge, type TileLayout } from './tile-layout.ts';

/** What the tiles of a region are made from. */
export interface TileInput {
  readonly roads: RoadGraph;
  readonly layout: TileLayout;
  /** Per edge of the graph. */
  readonly rank: Int32Array;
  readonly connected: Uint8Array;
}

/** The `tiles` pages, and the `ids` pages that go with them. */
export function writeTiles(
  input: TileInput,
  onProgress: (fraction: number) => void,
): Record<'tiles' | 'ids', SectionDraft> {
  const { firstSegment } = input.layout;
  const arms = armsByJunction(input);
  const tiles: ColumnMap[] = [];
  const ids: ColumnMap[] = [];
  const boxes: (readonly number[])[] = [];
  const kinds: number[] = [];
  for (let index = 0; index + 1 < firstSegment.length; index++) {
    const draft = new TileDraft(input, arms, firstSegment[index], firstSegment[index + 1]);
    tiles.push(draft.columns());
    ids.push(draft.idColumns());
    boxes.push(boxOfPoints(draft.lon, draft.lat));
    kinds.push(draft.kinds());
    onProgress(index / firstSegment.length);
  }
  const [west, south, east, north] = [0, 1, 2, 3].map((side) => differences(boxes.map((box) => box[side])));
  const segments = numbers(sizesOf(firstSegment));
  const columns = { segments, west, south, east, north, kinds: numbers(kinds) };
  return { tiles: { pages: tiles, columns }, ids: { pages: ids } };
}

/** The columns of a tile that depend on speeds, for its edges by their numbers in the graph. */
export function costColumns({ roads, rank, connected }: TileInput, edges: Int32Array): ColumnMap {
  const open = edges.filter((edge) => rank[edge] >= 0);
  const twinTime = (edge: number): number => (edge & 1 && rank[edge - 1] >= 0 ? roads.duration[edge - 1] : 0);
  return {
    standing: numbers(edges.map((edge) => (rank[edge] < 0 ? 0 : 1 + connected[edge]))),
    rank: differences(pick(rank, open)),
    duration: numbers(open.map((edge) => roads.duration[edge] - twinTime(edge))),
    penalty: numbers(open.map((edge) => roads.weight[edge] - roads.duration[edge])),
  };
}

export function sizesOf(first: Int32Array): Int32Array {
  return first.subarray(1).map((end, i) => end - first[i]);
}

/** The edges that leave each junction, by their numbers in the snapshot. Copies are no arms. */
function armsByJunction({ roads, layout }: TileInput): Groups {
  const junction = new Int32Array(2 * layout.segmentAt.length);
  layout.segmentAt.forEach((segment, place) => {
    const isCopy = roads.original[segment] !== segment;
    junction[2 * place] = isCopy ? -1 : roads.from[segment];
    junction[2 * place + 1] = isCopy ? -1 : roads.to[segment];
  });
  return groupBy(junction, roads.junctionCount);
}

/** Numbers things from 0 in the order in which they are first met. */
class Numbering extends Map<number, number> {
  numberOf(key: number): number {
    const known = this.get(key);
    if (known === undefined) this.set(key, this.size);
    return known ?? this.size - 1;
  }

  /** 0 for a new key, otherwise how many keys back it was new: small numbers, which compress well. */
  recencyOf(key: number): number {
    const before = this.size;
    return before - this.numberOf(key);
  }
}

class TileDraft {
  readonly lon: Int32Array;
  readonly lat: Int32Array;

  private readonly input: TileInput;
  private readonly arms: Groups;
  private readonly firstEdge: number;
  /** The graph's numbers for the tile's segments, edges and points. */
  private readonly segments: Int32Array;
  private readonly edges: Int32Array;
  private readonly points: Int32Array;
  private readonly firstPoint: Int32Array;
  private readonly junctions: Numbering = new Numbering();
  private readonly junctionRecency: Int32Array;
  private readonly roadTable: Numbering = new Numbering();
  private readonly repeats: Int32Array;

  constructor(input: TileInput, arms: Groups, start: number, end: number) {
    const { roads, layout } = input;
    this.input = input;
    this.arms = arms;
    this.firstEdge = 2 * start;
    this.segments = layout.segmentAt.subarray(start, end);
    this.edges = new Int32Array(2 * (end - start)).map((_, edge) => 2 * this.segments[edge >> 1] + (edge & 1));
    this.firstPoint = offsets(
      this.segments.map((segment) => roads.firstPoint[segment + 1] - roads.firstPoint[segment]),
    );
    this.points = new Int32Array(this.firstPoint[end - start]);
    this.segments.forEach((segment, i) => {
      const shift = roads.firstPoint[segment] - this.firstPoint[i];
      for (let point = this.firstPoint[i]; point < this.firstPoint[i + 1]; point++) this.points[point] = point + shift;
    });
    this.lon = pick(roads.lon, this.points);
    this.lat = pick(roads.lat, this.points);
    this.junctionRecency = this.edges.map((edge) => this.junctions.recencyOf(this.startOf(edge)));
    const junction = Uint16Array.from(this.edges, (edge) => this.junctions.numberOf(this.startOf(edge)));
    this.repeats = findRepeats({ firstPoint: this.firstPoint, junction });
  }

  kinds(): number {
    const { roads, road } = this.input.roads;
    return kindBits(Array.from(this.segments, (segment) => roads[road[2 * segment]].kind));
  }

  columns(): ColumnMap {
    const { roads, layout } = this.input;
    const { segments, repeats } = this;
    return {
      points: numbers(sizesOf(this.firstPoint)),
      decimetres: numbers(pick(roads.decimetres, segments)),
      copy: numbers(segments.map((segment) => layout.placeOf[segment] - layout.placeOf[roads.original[segment]])),
      junction: numbers(this.junctionRecency),
      lon: numbers(toSteps(this.lon, repeats)),
      lat: numbers(toSteps(this.lat, repeats)),
      road: numbers(this.edges.map((edge) => this.roadTable.recencyOf(roads.road[edge]))),
      ...costColumns(this.input, this.edges),
      ...this.turnColumns(),
      ...this.armColumns(),
      // Last, when the edges and arms have named all the roads.
      ...this.roadColumns(),
    };
  }

  idColumns(): ColumnMap {
    const { wayId, nodeId } = this.input.roads;
    return {
      way: differences(Float64Array.from(this.segments, (segment) => wayId[segment])),
      node: numbers(
        toSteps(
          Float64Array.from(this.points, (point) => nodeId[point]),
          this.repeats,
        ),
      ),
    };
  }

  private turnColumns(): ColumnMap {
    const { roads, layout } = this.input;
    const { firstTurn, turnHead, turnDuration, turnWeight, original } = roads;
    const [arm, copy, duration, penalty]: number[][] = [[], [], [], []];
    for (const edge of this.edges) {
      const arms = this.armsAt(this.startOf(edge ^ 1));
      for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
        const head = placedEdge(layout, turnHead[turn]);
        const headArm = placedEdge(layout, 2 * original[turnHead[turn] >> 1] + (head & 1));
        arm.push(arms.indexOf(headArm));
        copy.push((head - headArm) / 2);
        duration.push(turnDuration[turn]);
        penalty.push(turnWeight[turn] - turnDuration[turn]);
      }
    }
    return {
      turns: numbers(this.edges.map((edge) => firstTurn[edge + 1] - firstTurn[edge])),
      turnArm: numbers(arm),
      turnCopy: numbers(copy),
      turnDuration: numbers(duration),
      turnPenalty: numbers(penalty),
    };
  }

  /** Only the arms whose segments lie in other tiles: a reader works the others out. */
  private armColumns(): ColumnMap {
    const { roads, layout } = this.input;
    const foreign = [...this.junctions.keys()].map((junction) =>
      this.armsAt(junction).filter((arm) => !this.holds(arm)),
    );
    const edges = foreign.flat().map((arm) => 2 * layout.segmentAt[arm >> 1] + (arm & 1));
    const bearingOf = (edge: number): number => {
      const [first, last] = [roads.firstPoint[edge >> 1], roads.firstPoint[(edge >> 1) + 1] - 1];
      return Math.round(leavingBearing(roads.lon, roads.lat, edge & 1 ? last : first, edge & 1 ? first : last)) % 360;
    };
    return {
      arms: numbers(foreign.map((arms) => arms.length)),
      armEdge: differences(foreign.flat()),
      armBearing: numbers(edges.map(bearingOf)),
      armRoad: numbers(edges.map((edge) => this.roadTable.recencyOf(roads.road[edge]))),
    };
  }

  private roadColumns(): ColumnMap {
    const roads = [...this.roadTable.keys()].map((road) => this.input.roads.roads[road]);
    return {
      kind: numbers(roads.map((road) => ROAD_KINDS.indexOf(road.kind))),
      flags: numbers(roads.map((road) => road.flags)),
      ...textColumns(roads.flatMap(({ name, ref, destinations, exits }) => [name, ref, destinations, exits])),
    };
  }

  /** The tile's own arms, then the others. */
  private armsAt(junction: number): number[] {
    const { first, member } = this.arms;
    const arms: number[] = [];
    for (let i = first[junction]; i < first[junction + 1]; i++) if (this.holds(member[i])) arms.push(member[i]);
    for (let i = first[junction]; i < first[junction + 1]; i++) if (!this.holds(member[i])) arms.push(member[i]);
    return arms;
  }

  private holds(placed: number): boolean {
    return placed >= this.firstEdge && placed < this.firstEdge + this.edges.length;
  }

  private startOf(edge: number): number {
    const { from, to } = this.input.roads;
    return (edge & 1 ? to : from)[edge >> 1];
  }
}
