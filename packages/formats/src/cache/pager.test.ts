import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { openSnapshot } from '../snapshot.ts';
import { snapshotOf, town, waypointsIn } from '../testing/town.ts';
import { PageCache } from './page-cache.ts';

const SIDE = 90;
const bytes = snapshotOf(town(SIDE, 3));
const frontBytes = Buffer.from(bytes).readUInt32BE(31);
const { router: reference } = await openSnapshot(bytes);
const trips = Array.from({ length: 40 }, (_, seed) => waypointsIn(SIDE, 2, seed + 1));

/** A source that takes a moment, counts its reads, and lets a test interfere. */
async function opened(cache, interfere = (part) => part, rangeCache = undefined) {
  const source = { reads: [], distrusted: 0, interfere: (part) => part };
  source.distrust = () => source.distrusted++;
  source.read = async (offset, length) => {
    source.reads.push(offset);
    await new Promise((resolve) => setImmediate(resolve));
    return source.interfere(bytes.slice(offset, offset + length));
  };
  const { router, preload } = await openSnapshot(source, { cache, rangeCache, frontBytes });
  return { router, preload, source: Object.assign(source, { interfere, reads: [] }) };
}

afterEach(() => vi.useRealTimers());

describe('paging', () => {
  it('reads each page once for requests that come together, and nothing when they come again', async () => {
    const [alone, together] = [await opened(), await opened()];
    await alone.router.route(trips[0]);
    await Promise.all(trips.map(() => together.router.route(trips[0])));
    await together.router.route(trips[0]);
    expect(together.source.reads).toEqual(alone.source.reads);
  });

  it('gives the same routes from two regions at once in a cache far smaller than either', async () => {
    const cache = new PageCache({ maxBytes: 1_200_000 });
    let peak = 0;
    const watch = (part) => {
      peak = Math.max(peak, cache.bytes);
      return part;
    };
    const regions = [await opened(cache, watch), await opened(cache, watch)];
    const routes = await Promise.all(trips.map((trip, i) => regions[i % 2].router.route(trip)));
    expect(routes).toEqual(await Promise.all(trips.map((trip) => reference.route(trip))));
    expect(new Set(regions[0].source.reads).size).toBeLessThan(regions[0].source.reads.length);
    expect(peak).toBeLessThanOrEqual(cache.maxBytes);
    expect(cache.arena.memory.bytes.length).toBeLessThan(1.15 * cache.maxBytes);
    expect(await regions[0].router.table(trips.flat())).toEqual(await reference.table(trips.flat()));
  });

  it('answers every other question alike while its pages are being evicted', async () => {
    const { router } = await opened(new PageCache({ maxBytes: 3_000_000 }));
    const ask = (of, [a, b]) => {
      const [lon, lat] = a.position;
      const near = { position: [lon + 0.002, lat] };
      return Promise.all(
        [
          of.route([a, b], { alternatives: 2, junctions: true, nodeIds: true }),
          of.route([a, near], { avoid: [{ position: [lon + 0.001, lat + 0.001], radius: 5 }] }),
          of.nearest(a, 3),
          of.closest(a, [near]),
          of.isochrone(a, [40]),
          of.roadsIn([lon, lat, lon + 0.02, lat + 0.02]),
        ].map((answer) => answer.catch((error) => (error.code === 'TooBig' ? undefined : Promise.reject(error)))),
      );
    };
    const answers = (await Promise.all(trips.slice(0, 12).map((trip) => ask(router, trip)))).flat();
    const expected = (await Promise.all(trips.slice(0, 12).map((trip) => ask(reference, trip)))).flat();
    expect(answers.filter(Boolean).length).toBeGreaterThan(60);
    expect(answers).toEqual(expected.map((answer, i) => answers[i] && answer));
  });

  it("lets the paper's solvers load what they reach, and refuses them past the budget", async () => {
    const { router } = await opened(new PageCache({ maxBytes: 3_000_000 }));
    const near = [{ position: [8.0012, 45.001] }, { position: [8.006, 45.0044] }];
    const far = [near[0], { position: [8.088, 45.0884] }];
    expect((await router.route(near, { solver: 'dkd' })).routes[0].weight).toBe(
      (await reference.route(near)).routes[0].weight,
    );
    await expect(router.route(far, { solver: 'dkd' })).rejects.toMatchObject({
      code: 'TooBig',
      message: expect.stringContaining('9375'),
    });
  });

  it.each([
    ['Unavailable', () => Promise.reject(new Error('no bucket'))],
    ['Damaged', (part) => part.subarray(1)],
    ['Damaged', (part) => part.with(9, part[9] ^ 1)],
  ])('reports a source as %s, and recovers when it does', async (code, interfere) => {
    const { router, source } = await opened(undefined, interfere);
    await expect(router.route(trips[0])).rejects.toMatchObject({ code });
    expect(source.distrusted > 0).toBe(code === 'Damaged');
    source.interfere = (part) => part;
    expect(await router.route(trips[0])).toEqual(await reference.route(trips[0]));
  });

  it('answers a cold route in at most three rounds of reads after the front', async () => {
    const counts = [];
    for (const trip of trips) {
      let rounds = 0;
      const read = async (offset, length) => {
        const round = rounds + 1;
        await new Promise((resolve) => setImmediate(resolve));
        rounds = Math.max(rounds, round);
        return bytes.subarray(offset, offset + length);
      };
      await (await openSnapshot({ read })).router.route(trip, { junctions: true });
      counts.push(rounds - 1);
    }
    expect(Math.max(...counts)).toBeLessThanOrEqual(3);
    expect(counts.filter((count) => count <= 2).length).toBeGreaterThan(trips.length / 2);
  });

  it('finds in the range cache the pages that other requests read in other ranges, and replaces a bad copy', async () => {
    const copies = new Map();
    const rangeCache = {
      get: async (offset, length) => copies.get(`${offset} ${length}`),
      put: (offset, part) => copies.set(`${offset} ${part.length}`, part.slice()),
    };
    const readsOf = async (some) => {
      const { router, source } = await opened(undefined, undefined, rangeCache);
      for (const trip of some) expect(await router.route(trip)).toEqual(await reference.route(trip));
      return source.reads.length;
    };
    for (const trip of trips) await readsOf([trip]);
    expect(await readsOf(trips.toReversed())).toBe(0);
    for (const copy of copies.values()) copy[copy.length - 1] ^= 1;
    expect(await readsOf(trips)).toBeGreaterThan(0);
    expect(await readsOf(trips)).toBe(0);
  });

  it('preloads a region that fits, and no other', async () => {
    const [roomy, tight] = [await opened(), await opened(new PageCache({ maxBytes: bytes.length }))];
    expect([await roomy.preload(), await tight.preload(), tight.source.reads]).toEqual([true, false, []]);
    roomy.source.reads = [];
    for (const trip of trips) await roomy.router.route(trip, { alternatives: 1, nodeIds: true });
    expect(roomy.source.reads).toEqual([]);
  });

  it('sets one timer, however long it waits for a read that another request is making', async () => {
    const { router } = await opened(undefined, (part) => sleep(100, part));
    const timers = vi.spyOn(globalThis, 'setTimeout');
    await Promise.all([router.nearest(trips[0][0]), router.nearest(trips[0][0])]);
    // One for the round of tiles, and one for that of their ids.
    expect(timers).toHaveBeenCalledTimes(2);
    timers.mockRestore();
  });

  it('takes over the reads and the memory of requests that died', async () => {
    const { router, source } = await opened(new PageCache({ maxBytes: 3_000_000 }), () => new Promise(() => {}));
    for (const trip of trips.slice(0, 8)) router.route(trip).catch(() => {});
    await vi.waitUntil(() => source.reads.length > 0);
    await new Promise((resolve) => setTimeout(resolve, 20));
    source.interfere = (part) => part;
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    expect(await router.route(trips[0])).toEqual(await reference.route(trips[0]));
  });
});
