import { afterEach, expect, test, vi } from 'vitest';
import { PageCache } from '../cache/page-cache.ts';
import { openSnapshot } from '../snapshot.ts';
import { snapshotOf, town, waypointsIn } from '../testing/town.ts';
import * as plain from './index.ts';

const bytes = snapshotOf(town(60, 4));
afterEach(() => vi.unstubAllGlobals());

test('the plain kernels give the same answers as the compiled ones, ties included, in two caches at once', async () => {
  const open = async () => {
    const cache = new PageCache({ maxBytes: 1_500_000 });
    return { cache, ...(await openSnapshot(bytes, { cache })) };
  };
  const compiled = await open();
  vi.stubGlobal('WebAssembly', undefined);
  const others = [await open(), await open()];
  expect([compiled, ...others].map(({ cache }) => cache.arena.memory.kernels === plain)).toEqual([false, true, true]);

  for (let seed = 1; seed <= 20; seed++) {
    const places = waypointsIn(60, 6, seed);
    const ask = ({ router }) =>
      Promise.all([
        router.route(places.slice(0, 2), { alternatives: 2, junctions: true, nodeIds: true }),
        router.table(places),
        router.nearest(places[0], 5),
      ]);
    const expected = await ask(compiled);
    expect(await Promise.all(others.map(ask))).toEqual([expected, expected]);
  }
});

test('a snapshot opens with the plain kernels when no more WebAssembly memory can be had', async () => {
  const Memory = class {
    constructor() {
      throw new RangeError('WebAssembly.Memory(): could not allocate memory');
    }
  };
  const trip = waypointsIn(60, 2, 1);
  const expected = await (await openSnapshot(bytes)).router.route(trip);
  vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Memory: { value: Memory } }));
  expect(await (await openSnapshot(bytes)).router.route(trip)).toEqual(expected);
});
