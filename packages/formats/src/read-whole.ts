/** Reads a snapshot back into what it was written from, for work on a whole region at once. */
import { offsets, type RoadGraph, type RoadTile } from '@starway/core/internal';
import type { Road } from '@starway/core/roads';
import { pagesOf } from './cache/page.ts';
import { readAll } from './cache/ranges.ts';
import { roadPagesOf } from './road-pages.ts';
import { type BareGraph, readArcPage, readNamePage } from './sections/bare-graph.ts';
import { sizesOf } from './sections/write-tiles.ts';
import { ensure } from './snapshot-error.ts';
import type { SnapshotFile } from './snapshot-file.ts';

/** The graph with its own ids and costs, if the snapshot was built from one. */
export async function readBareGraph(file: SnapshotFile): Promise<BareGraph | undefined> {
  const { source, front } = file;
  if (!front.info.graph) return undefined;
  const nodeCount = front.info.graph.nodes;
  const arcs = await readAll(
    source,
    pagesOf(front.sections, { name: 'arcs', expansionFactor: 1, decode: (columns) => readArcPage(columns, nodeCount) }),
  );
  const names = await readAll(
    source,
    pagesOf(front.sections, { name: 'names', expansionFactor: 1, decode: readNamePage }),
  );
  const ids = names.flatMap((page) => page.names);
  ensure(ids.length === 0 || ids.length === nodeCount, 'it has the wrong number of node ids');
  return {
    nodeCount,
    ...(ids.length > 0 && { ids }),
    tail: join(Int32Array, arcs, (page) => page.tail),
    head: join(Int32Array, arcs, (page) => page.head),
    cost: join(Float64Array, arcs, (page) => page.cost),
  };
}

/** The roads, and their edges in the order of the hierarchy. */
export async function readRoads(file: SnapshotFile): Promise<{ graph: RoadGraph; order: Int32Array }> {
  const { source } = file;
  const pages = roadPagesOf(file.front);
  const tiles = await readAll(source, pages.tiles);
  const ids = await readAll(source, pages.ids, tiles);
  const column = (of: (tile: RoadTile) => ArrayLike<number>): Int32Array => join(Int32Array, tiles, of);
  const order = new Int32Array(pages.summary.edges);
  column((tile) => tile.rank).forEach((rank, edge) => {
    if (rank >= 0) order[rank] = edge;
  });
  const graph = {
    ...junctionsOf(tiles, 2 * pages.summary.segments),
    ...roadsOf(tiles),
    firstPoint: offsets(column((tile) => sizesOf(tile.firstPoint))),
    decimetres: column((tile) => tile.decimetres),
    wayId: join(Float64Array, ids, (page) => page.way),
    original: column((tile) => tile.copy).map((back, segment) => segment - back),
    lon: column((tile) => tile.lon),
    lat: column((tile) => tile.lat),
    nodeId: join(Float64Array, ids, (page) => page.node),
    weight: column((tile) => tile.weight),
    duration: column((tile) => tile.duration),
    firstTurn: offsets(column((tile) => sizesOf(tile.firstTurn))),
    turnHead: column((tile) => tile.turnHead),
    turnWeight: column((tile) => tile.turnWeight),
    turnDuration: column((tile) => tile.turnDuration),
  };
  return { graph, order };
}

/** Tiles number their junctions separately, but each lists all of a junction's arms, which identify it. */
function junctionsOf(tiles: readonly RoadTile[], edgeCount: number): Pick<RoadGraph, 'from' | 'to' | 'junctionCount'> {
  const junctionOfArm = new Int32Array(edgeCount).fill(-1);
  let junctionCount = 0;
  const ends = join(Int32Array, tiles, ({ junction, firstArm, armEdge }) =>
    new Int32Array(junction).map((local) => {
      if (junctionOfArm[armEdge[firstArm[local]]] < 0) {
        for (let arm = firstArm[local]; arm < firstArm[local + 1]; arm++) junctionOfArm[armEdge[arm]] = junctionCount;
        junctionCount++;
      }
      return junctionOfArm[armEdge[firstArm[local]]];
    }),
  );
  return {
    from: ends.filter((_, edge) => edge % 2 === 0),
    to: ends.filter((_, edge) => edge % 2 === 1),
    junctionCount,
  };
}

function roadsOf(tiles: readonly RoadTile[]): Pick<RoadGraph, 'road' | 'roads'> {
  const roads: Road[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (road: Road): number => {
    const key = Object.values(road).join('\0');
    if (!numbers.has(key)) numbers.set(key, roads.push(road) - 1);
    return numbers.get(key) as number;
  };
  const road = join(Int32Array, tiles, (tile) => {
    const known: number[] = [];
    return new Int32Array(tile.road).map((local) => (known[local] ??= numberOf(tile.roadAt(local))));
  });
  return { road, roads };
}

function join<Page, Joined extends Int32Array | Float64Array>(
  Type: new (length: number) => Joined,
  pages: readonly Page[],
  of: (page: Page) => ArrayLike<number>,
): Joined {
  const parts = pages.map(of);
  const starts = offsets(parts.map((part) => part.length));
  const joined = new Type(starts[parts.length]);
  for (const [i, part] of parts.entries()) joined.set(part, starts[i]);
  return joined;
}
