import { offsets } from '@starway/core/internal';
import { describe, expect, it } from 'vitest';
import { bytesSource } from './byte-source.ts';
import { checkPages } from './check-pages.ts';
import { readBareGraph, readRoads } from './read-whole.ts';
import { openSnapshot } from './snapshot.ts';
import { openFile } from './snapshot-file.ts';
import { plainColumn, putTogether, readPacked, takeApart } from './testing/by-the-spec.ts';
import { encode, snapshotOf, town, waypointsIn } from './testing/town.ts';

const graph = town(40);
const bytes = snapshotOf(graph);
const check = async (candidate) => checkPages(await openFile(bytesSource(candidate)));

describe('a snapshot', () => {
  const parts = takeApart(bytes);
  const { header, directory, sections } = parts;

  it('is written again byte for byte by another MessagePack library', () => {
    expect(header).toMatchObject({ magic: 'starway', version: 2, roads: { segments: graph.from.length } });
    expect(Buffer.compare(putTogether(parts), bytes)).toBe(0);
  });

  it('can be searched by a reader that knows only the specification', () => {
    const columnsOf = (page) =>
      Object.fromEntries(Object.entries(page).map(([name, bin]) => [name, name === 'text' ? bin : readPacked(bin)]));
    const nodes = sections.hierarchy.map(columnsOf).flatMap((page) => page.parent.map((_, node) => ({ page, node })));
    const search = (start, direction) => {
      const label = new Map([[nodes[start].page.depth[nodes[start].node], 0]]);
      const byRank = new Map();
      for (let rank = start; !byRank.has(rank); rank += nodes[rank].page.parent[nodes[rank].node]) {
        const { page, node } = nodes[rank];
        const here = label.get(page.depth[node]) ?? Infinity;
        byRank.set(rank, here);
        for (let arc = page.firstArc[2 * node + direction]; arc < page.firstArc[2 * node + direction + 1]; arc++) {
          label.set(page.head[arc], Math.min(label.get(page.head[arc]) ?? Infinity, here + page.weight[arc]));
        }
      }
      return byRank;
    };

    const firstSegment = offsets(plainColumn(directory.tiles.segments));
    const edges = sections.tiles.map(columnsOf).flatMap((tile, index) =>
      tile.standing.map((standing, edge) => {
        const turns = tile.turn.slice(tile.firstTurn[edge], tile.firstTurn[edge + 1]).map((type) => {
          const arm = tile.arm[tile.firstArm[tile.junction[edge ^ 1]] + tile.turnArm[type]];
          const along = tile.foreignEdge[arm - tile.standing.length] ?? 2 * firstSegment[index] + arm;
          const weight = tile.duration[edge] + tile.penalty[edge] + tile.turnDuration[type] + tile.turnPenalty[type];
          return [along + 2 * tile.turnCopy[type], weight];
        });
        return { turns, rank: standing ? tile.rank[edge >> 1] + (edge & 1) * tile.rankStep[edge >> 1] : -1 };
      }),
    );
    const source = edges.findIndex(({ turns }) => turns.length > 2);
    const distance = edges.map((_, edge) => (edge === source ? 0 : Infinity));
    const queue = new Set([source]);
    for (const edge of queue) {
      queue.delete(edge);
      for (const [head, weight] of edges[edge].turns) {
        if (distance[edge] + weight >= distance[head]) continue;
        distance[head] = distance[edge] + weight;
        queue.add(head);
      }
    }
    const up = search(edges[source].rank, 0);
    const targets = [...edges.keys()].filter((edge) => edge % 37 === 0 && edges[edge].rank >= 0);
    const found = targets.map((edge) =>
      Math.min(...Array.from(search(edges[edge].rank, 1), ([rank, down]) => (up.get(rank) ?? Infinity) + down)),
    );
    expect(found).toEqual(targets.map((edge) => distance[edge]));
    expect(found.filter(Number.isFinite).length).toBeGreaterThan(100);
  });

  it('gives back every road, and has the same bytes when it is made again', async () => {
    const read = await readRoads(await openFile(bytesSource(bytes)));
    const facts = (roads) =>
      Array.from(roads.wayId, (way, segment) => {
        const points = (values) => [...values.subarray(roads.firstPoint[segment], roads.firstPoint[segment + 1])];
        const edges = [2 * segment, 2 * segment + 1].map((edge) => {
          const first = roads.firstTurn[edge];
          const turns = Array.from({ length: roads.firstTurn[edge + 1] - first }, (_, i) => first + i);
          const into = turns.map((turn) => [
            roads.wayId[roads.turnHead[turn] >> 1],
            roads.turnWeight[turn],
            roads.turnDuration[turn],
          ]);
          return [roads.weight[edge], roads.duration[edge], roads.roads[roads.road[edge]], into];
        });
        return JSON.stringify([
          way,
          roads.decimetres[segment],
          points(roads.lon),
          points(roads.lat),
          points(roads.nodeId),
          edges,
        ]);
      }).sort();
    expect(facts(read.graph)).toEqual(facts(graph));
    expect(Buffer.compare(snapshotOf(town(40)), bytes)).toBe(0);
  });

  it('keeps a bare graph with its ids and costs', async () => {
    const bare = {
      nodeCount: 3,
      ids: ['\uFEFFa b', '007', '=1'],
      tail: Int32Array.of(2, 0),
      head: Int32Array.of(1, 2),
      cost: Float64Array.of(0.1, 1e21),
    };
    expect(await readBareGraph(await openFile(bytesSource(encode({ bare }))))).toEqual(bare);
    await expect(openSnapshot(encode({ bare }))).rejects.toMatchObject({ code: 'NoRoads' });
  });

  it('opens with keys that this version does not know', async () => {
    const later = putTogether({
      header: { ...header, novelty: [1] },
      directory: { ...directory, notes: 'x', tiles: { ...directory.tiles, more: 1 } },
      sections: {
        ...sections,
        tiles: sections.tiles.map((page) => ({ lanes: Uint8Array.of(1), ...page })),
        extra: [{}],
      },
    });
    expect(await check(later)).toBe((await check(bytes)) + 1);
    const [first, second] = await Promise.all([later, bytes].map((each) => openSnapshot(each)));
    expect(first.info).toEqual(second.info);
    expect(await first.router.route(waypointsIn(40, 2, 5))).toEqual(await second.router.route(waypointsIn(40, 2, 5)));
  });

  it('is refused by name when it is newer, or no snapshot', async () => {
    await expect(openSnapshot(putTogether({ ...parts, header: { ...header, version: 3 } }))).rejects.toThrow(
      /format version 3.*up to version 2/,
    );
    for (const other of [new Uint8Array(0), Buffer.from('{"type":"FeatureCollection","features":[]}')]) {
      await expect(openSnapshot(other)).rejects.toMatchObject({ code: 'NotASnapshot' });
    }
  });
});
