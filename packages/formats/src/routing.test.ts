import { INFINITE } from '@starway/core';
import { seededRandom } from '@starway/core/internal';
import { RoadFlag } from '@starway/core/roads';
import { describe, expect, it } from 'vitest';
import { openSnapshot } from './snapshot.ts';
import { snapshotOf, town, waypointsIn } from './testing/town.ts';

const SIDE = 50;
const SOLVERS = ['cch', 'tqq', 'dka', 'dkd'];
const graph = town(SIDE, 2);
const bytes = snapshotOf(graph);
const { router } = await openSnapshot(bytes);

const costOf = (waypoints, options, by = router) =>
  by.route(waypoints, options).then(
    ({ routes: [{ weight, deciseconds, decimetres }] }) => ({ weight, deciseconds, decimetres }),
    (error) => (error.code === 'NoRoute' ? undefined : Promise.reject(error)),
  );

/** Label correcting on the unpaged graph: the weight from one junction to each of the others. */
function oracle(source, isOpen) {
  const startOf = (edge) => (edge & 1 ? graph.to : graph.from)[edge >> 1];
  const usable = (edge) => graph.weight[edge] < INFINITE && isOpen(edge);
  const toEdge = Array.from(graph.weight, (_, edge) => (startOf(edge) === source && usable(edge) ? 0 : Infinity));
  const toJunction = new Array(graph.junctionCount).fill(Infinity);
  const queue = new Set(toEdge.keys().filter((edge) => toEdge[edge] === 0));
  for (const edge of queue) {
    queue.delete(edge);
    const atEnd = toEdge[edge] + graph.weight[edge];
    toJunction[startOf(edge ^ 1)] = Math.min(toJunction[startOf(edge ^ 1)], atEnd);
    for (let turn = graph.firstTurn[edge]; turn < graph.firstTurn[edge + 1]; turn++) {
      const head = graph.turnHead[turn];
      if (!usable(head) || atEnd + graph.turnWeight[turn] >= toEdge[head]) continue;
      toEdge[head] = atEnd + graph.turnWeight[turn];
      queue.add(head);
    }
  }
  return toJunction.with(source, 0);
}

describe('routing on a snapshot of several tiles and pages', () => {
  const at = (junction) => ({
    position: [8 + (junction % SIDE) / 1000, 45 + Math.floor(junction / SIDE) / 1000],
    radius: 0.1,
  });

  it.each([
    [{}, SOLVERS, () => true],
    [{ exclude: ['toll'] }, SOLVERS, (edge) => !(graph.roads[graph.road[edge]].flags & RoadFlag.toll)],
  ])('agrees with the oracle between junctions, given %j', async (conditions, solvers, isOpen) => {
    const draw = seededRandom(9);
    let compared = 0;
    for (let round = 0; round < 6; round++) {
      const source = draw(SIDE * SIDE);
      const expected = oracle(source, isOpen);
      for (const target of Array.from({ length: 15 }, () => draw(SIDE * SIDE))) {
        if (expected[target] === Infinity) continue;
        for (const solver of solvers) {
          expect((await costOf([at(source), at(target)], { ...conditions, solver })).weight).toBe(expected[target]);
        }
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(60);
  });

  it.each([true, false])(
    'gives one weight with every solver through via points, continueStraight %s',
    async (continueStraight) => {
      let routed = 0;
      for (let seed = 1; seed <= 25; seed++) {
        // The small square makes many points share an edge.
        const waypoints = waypointsIn(seed % 2 ? SIDE : 3, 4, seed);
        const weights = await Promise.all(
          SOLVERS.map(async (solver) => (await costOf(waypoints, { solver, continueStraight }))?.weight),
        );
        expect(weights).toEqual(SOLVERS.map(() => weights[0]));
        if (weights[0] > 0) routed++;
      }
      expect(routed).toBeGreaterThan(20);
    },
  );

  it.each([{}, { exclude: ['toll'] }])('fills a table as it would route each cell, given %j', async (conditions) => {
    const waypoints = [...waypointsIn(SIDE, 9, 4), ...waypointsIn(2, 9, 4)];
    const table = await router.table(waypoints, conditions);
    for (let cell = 0; cell < waypoints.length ** 2; cell++) {
      const route = await costOf(
        [waypoints[Math.floor(cell / waypoints.length)], waypoints[cell % waypoints.length]],
        conditions,
      );
      expect([table.deciseconds[cell], table.decimetres[cell]]).toEqual([
        route?.deciseconds ?? -1,
        route?.decimetres ?? -1,
      ]);
    }
  });

  it('draws legs that run from waypoint to waypoint, with stretches that follow each other', async () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { waypoints, routes } = await router.route(waypointsIn(seed % 2 ? SIDE : 3, 3, seed), {
        junctions: true,
        nodeIds: true,
      });
      routes[0].legs.forEach(({ line, stretches, nodeIds }, leg) => {
        expect([line.slice(0, 2), line.slice(-2)].map((point) => point.map((value) => value / 1e6))).toEqual([
          waypoints[leg].position,
          waypoints[leg + 1].position,
        ]);
        expect(stretches.map((stretch) => stretch.firstPoint)).toEqual([
          0,
          ...stretches.slice(0, -1).map((stretch) => stretch.lastPoint),
        ]);
        expect([stretches.at(-1).lastPoint + 1, nodeIds.length]).toEqual([line.length / 2, line.length / 2]);
        for (const { junction } of stretches.slice(0, -1)) expect(junction.arms[junction.out].entry).toBe(true);
      });
    }
  });

  it('reads a segment that has more bends than a kernel lists at once', async () => {
    const POINTS = 1203;
    const small = town(3);
    const spread = (values) =>
      Int32Array.from({ length: POINTS * small.from.length }, (_, point) => {
        const [segment, i] = [Math.floor(point / POINTS), point % POINTS];
        return i === 0
          ? values[3 * segment]
          : i === POINTS - 1
            ? values[3 * segment + 2]
            : values[3 * segment + 1] + (i % 7) * i;
      });
    const [lon, lat] = [spread(small.lon), spread(small.lat)];
    const firstPoint = small.firstPoint.map((_, segment) => POINTS * segment);
    const bent = snapshotOf({ ...small, lon, lat, firstPoint, nodeId: new Float64Array(lon.length) });
    const lines = await (await openSnapshot(bent)).router.roadsIn([7, 44, 9, 46]);
    expect(lines.flatMap(({ line }) => line).sort()).toEqual([...lon, ...lat].sort());
  });

  it('names what is wrong with a question', async () => {
    const [a, b] = waypointsIn(SIDE, 2, 1);
    await expect(router.route([a])).rejects.toThrow('waypoints: 2 or more');
    await expect(router.route([a, { position: [8, Number.NaN] }])).rejects.toThrow('waypoint 1');
    await expect(router.route([a, b], { maxHeight: -1 })).rejects.toThrow('maxHeight must be');
    await expect(router.route([a, b], { maxHeight: 3 })).rejects.toThrow('the snapshot has no size limits');
    await expect(router.table([a, b], { sources: [2] })).rejects.toThrow('sources: there is no coordinate 2');
    await expect(router.route([a, { position: b.position.toReversed() }])).rejects.toThrow(/coordinate 1.*swapped/);
  });
});
