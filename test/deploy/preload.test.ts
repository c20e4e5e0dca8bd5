import { writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { snapshotOf, town, waypointsIn } from '../../packages/formats/src/testing/town.ts';
import { publishTown, startPlatform } from '../harness/platform.ts';

const folder = scratchFolder();
const platform = await startPlatform();
afterAll(platform.stop);

const SIDE = 50;
const bytes = snapshotOf(town(SIDE, 3), undefined, []);
const megabytes = bytes.length / 2 ** 20;
writeFileSync(folder('town.starway'), bytes);
await platform.reset();
await publishTown(platform.store, { path: folder('town.starway') }, 'town');

const trips = Array.from({ length: 8 }, (_, seed) => waypointsIn(SIDE, 2, seed + 1).map(({ position }) => position));

/** Has a new isolate answer once, and waits for the end of its work in the background. */
async function answerAndRest(variables) {
  await platform.restart({ CATALOG_SECONDS: 300, PRELOAD: undefined, ...variables });
  expect((await platform.get('/nearest/v1/driving/8,45')).status).toBe(200);
  await expect.poll(platform.unfinished, { timeout: 30_000 }).toBe(0);
}

/** The number of reads of R2 that routes across the town take after that. */
async function readsOfLaterRoutes(variables) {
  await answerAndRest(variables);
  await platform.reads();
  for (const trip of trips) {
    const { body } = await platform.get(`/route/v1/driving/${trip.join(';')}?steps=true&annotations=nodes`);
    expect(body.code).toBe('Ok');
  }
  return (await platform.reads()).length;
}

describe('after its first answer, an isolate', () => {
  it('reads the rest of a small region, so that no route waits for storage', async () => {
    expect(await readsOfLaterRoutes({})).toBe(0);
  });

  it("leaves what it preloads in the data centre's cache, for the next isolate", async () => {
    const readsOfNewIsolate = async () => {
      await answerAndRest({ EDGE_CACHE: true });
      return platform.reads();
    };
    await expect.poll(readsOfNewIsolate, { timeout: 10_000 }).toEqual(['catalog.json']);
    expect(await readsOfLaterRoutes({ EDGE_CACHE: true })).toBe(0);
  });

  it('preloads nothing with PRELOAD=false', async () => {
    expect(await readsOfLaterRoutes({ PRELOAD: 'false' })).toBeGreaterThan(0);
  });

  it('preloads no region that would take more than half of the cache', async () => {
    expect(await readsOfLaterRoutes({ PAGE_CACHE_MB: 3 * megabytes })).toBe(0);
    expect(await readsOfLaterRoutes({ PAGE_CACHE_MB: 1.9 * megabytes })).toBeGreaterThan(0);
  });
});
