import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Response } from 'miniflare';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { removeRegion } from '../../apps/cli-preprocess/src/deploy/publish/withdraw.ts';
import { scratchFolder } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { buildTown, publishTown, startPlatform } from '../harness/platform.ts';

const folder = scratchFolder();
const platform = await startPlatform();
const { bucket, fail, get, store } = platform;
afterAll(platform.stop);

const town = await buildTown(folder);
const slower = await buildTown(folder, { maxspeed: 10 });
const route = () => get(town.route());
const snapshotReads = async () => (await platform.reads()).filter((key) => key !== 'catalog.json');
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

await platform.reset();
await publishTown(store, town, 'town');
const sound = (await route()).body;

beforeEach(async () => {
  await platform.reset();
  await publishTown(store, town, 'town');
});

describe('a snapshot that cannot be read', () => {
  const faults = ['front', 'pages'].flatMap((part) =>
    ['error', 'missing', 'short', 'flip'].map((fault) => ({ [part]: fault })),
  );

  it.each(faults)('gives a 503 and recovers unaided: %j', async (fault) => {
    await platform.restart({ EDGE_CACHE: true });
    await fail(fault);
    for (const { status, body, headers } of await Promise.all([route(), route(), route()])) {
      expect([status, body.code, headers.get('Cache-Control')]).toEqual([503, 'Unavailable', 'no-store']);
      expect(body.message).toMatch(/did not answer|missing|short of|checksum/);
      expect(body.message).not.toContain('secret-bucket');
      expect(headers.has('Retry-After')).toBe(true);
    }
    await fail({});
    expect((await route()).body).toEqual(sound);
  });

  it('never gives a wrong route, whichever stored byte is flipped', async () => {
    const [{ key }] = await store.list();
    const bytes = new Uint8Array(await (await bucket.get(key)).arrayBuffer());
    const statuses = new Set();
    for (let at = 0; at < bytes.length; at += Math.ceil(bytes.length / 25)) {
      await bucket.put(key, bytes.with(at, bytes[at] ^ 0x10));
      await platform.restart();
      const { status, body } = await route();
      statuses.add(status);
      if (status !== 503) expect(body).toEqual(sound);
    }
    expect(statuses).toContain(503);
    await bucket.put(key, bytes);
    expect((await route()).body).toEqual(sound);
  });

  it('is repaired by publishing it again', async () => {
    await bucket.delete((await store.list())[0].key);
    expect((await route()).body.message).toMatch(/missing from the bucket/);
    await publishTown(store, town, 'town');
    expect((await route()).body).toEqual(sound);
  });
});

describe('a shared load', () => {
  it('is made once for all the requests that wait for it', async () => {
    await route();
    const alone = await snapshotReads();
    await platform.restart({ CATALOG_SECONDS: 300 });
    const answers = await Promise.all(Array.from({ length: 16 }, route));
    expect(answers.map(({ body }) => body)).toEqual(Array(16).fill(sound));
    expect((await snapshotReads()).length).toBeLessThan(4 * alone.length);
  });

  /** Starts a request, and resolves once it is stuck in the read of `part`. */
  async function getStuck(part, fault) {
    await platform.restart({ CATALOG_SECONDS: 300 });
    await fail({ [part]: fault });
    const client = request(platform.url + town.route(), { agent: false }).on('error', () => {});
    client.end();
    const reads = [];
    const count = async () => reads.push(...(await platform.reads()));
    await eventually(count).toBeGreaterThan(['catalog', 'front', 'pages'].indexOf(part));
    // workerd cancels a request when its connection is reset, and does not notice one that is only closed.
    return { leave: () => client.socket.resetAndDestroy(), reads };
  }

  it.each(['catalog', 'front', 'pages'])('hangs nobody when its client leaves: %s', async (part) => {
    const { leave } = await getStuck(part, 'stall');
    const waiting = Promise.all([route(), route(), route()]);
    leave();
    await get('/openapi.json');
    await fail({});
    expect((await waiting).map(({ body }) => body)).toEqual([sound, sound, sound]);
  });

  it.each(['front', 'pages'])('goes on when its client leaves, so that nobody makes it again: %s', async (part) => {
    await route();
    const alone = await snapshotReads();
    const { leave, reads } = await getStuck(part, 'stall');
    leave();
    await get('/openapi.json');
    reads.push(...(await fail({})));
    await expect.poll(platform.unfinished, { timeout: 10_000 }).toBe(0);
    expect((await route()).body).toEqual(sound);
    expect([...reads, ...(await platform.reads())]).toEqual(['catalog.json', ...alone]);
  });

  it.each(['catalog', 'front', 'pages'])('is taken over when it never ends: %s', async (part) => {
    const { leave } = await getStuck(part, 'hang');
    await fail({});
    leave();
    expect((await route()).body).toEqual(sound);
  });
});

describe("the data centre's cache", () => {
  it('spares a new isolate its reads of R2', async () => {
    await platform.restart({ EDGE_CACHE: true });
    await route();
    expect(await snapshotReads()).not.toEqual([]);
    await eventually(async () => {
      await platform.restart({ EDGE_CACHE: true });
      expect((await route()).body).toEqual(sound);
      return snapshotReads();
    }).toEqual([]);
  });

  it.each(['flip', 'short'])('is passed over for R2 when its copies are spoilt: %s', async (cache) => {
    await route();
    const uncached = await snapshotReads();
    const readsOfNewIsolate = async (faults) => {
      await platform.restart({ EDGE_CACHE: true });
      await fail(faults);
      expect((await route()).body).toEqual(sound);
      return snapshotReads();
    };
    await eventually(() => readsOfNewIsolate({})).toEqual([]);
    expect(await readsOfNewIsolate({ cache })).toEqual(uncached);
  });

  it('is done without when it refuses its calls', async () => {
    await platform.restart({ EDGE_CACHE: true });
    await fail({ cache: true });
    expect((await route()).body).toEqual(sound);
  });

  it('does not make a passing fault last for later isolates', async () => {
    await platform.restart({ EDGE_CACHE: true });
    await fail({ pages: 'flip' });
    expect((await route()).status).toBe(503);
    await platform.restart({ EDGE_CACHE: true });
    expect((await route()).body).toEqual(sound);
  });
});

describe('the catalog', () => {
  const spoilers = {
    unreachable: () => fail({ catalog: 'error' }),
    missing: () => bucket.delete('catalog.json'),
    damaged: () => bucket.put('catalog.json', '{"format":1,"listi'),
    newer: () => bucket.put('catalog.json', '{"format":2}'),
    huge: () => bucket.put('catalog.json', ' '.repeat(5e6)),
  };

  it.each(Object.keys(spoilers))(
    'that is %s leaves a warm isolate serving, and a cold one saying why',
    async (name) => {
      const { text } = await store.readCatalog();
      await route();
      await spoilers[name]();
      expect((await route()).body).toEqual(sound);
      expect((await get('/health')).body.status).toBe('degraded');

      await platform.restart();
      await spoilers[name]();
      const { status, body } = await route();
      expect(status).toBe(503);
      expect(body.message).toMatch(/did not answer|No region|not JSON|upgrade Starway|at most/);
      await fail({});
      await bucket.put('catalog.json', text);
      expect((await route()).body).toEqual(sound);
      expect((await get('/health')).body.status).toBe('ok');
    },
  );

  it('is not read again within its time, and is after it', async () => {
    await platform.restart({ CATALOG_SECONDS: 300 });
    await route();
    await platform.reads();
    await route();
    expect(await platform.reads()).toEqual([]);

    await platform.restart({ CATALOG_SECONDS: 0.2 });
    await route();
    const { version } = await publishTown(store, slower, 'town');
    await new Promise((resolve) => setTimeout(resolve, 250));
    expect((await route()).body.data_version).toBe(version);
  });

  it('switches under load with no request failed and no versions mixed', async () => {
    await platform.restart({ CATALOG_SECONDS: 0.05 });
    const answers = [];
    let running = true;
    const clients = Array.from({ length: 8 }, async () => {
      while (running) answers.push(await route());
    });
    const expected = new Map();
    for (const each of [slower, town, slower, town]) {
      const { version } = await publishTown(store, each, 'town');
      await eventually(() => answers.at(-1)?.body.data_version).toBe(version);
      expected.set(version, (await route()).body);
    }
    running = false;
    await Promise.all(clients);

    expect(new Set([...expected.values()].map(({ routes }) => routes[0].duration)).size).toBe(2);
    for (const { body, headers } of answers) expect(body).toEqual(expected.get(headers.get('Starway-Version')));
  });
});

describe("a copy of the catalog in the data centre's cache", () => {
  const address = `${platform.url}/catalog.json`;
  const copy = async () => (await platform.cache.match(address))?.text();
  const putCopy = (text) =>
    platform.cache.put(address, new Response(text, { headers: { 'Cache-Control': 'max-age=3600' } }));
  let key;

  // A request for a place without roads leaves a copy of the catalog, and none of the snapshot.
  beforeEach(async () => {
    [{ key }] = await store.list();
    await platform.cache.delete(address);
    await platform.restart({ EDGE_CACHE: true });
    await get('/nearest/v1/driving/-30,0');
    await eventually(copy).toContain(key);
  });

  /** Asks a new isolate, and holds back the true catalog until the isolate has gone by the copy. */
  async function askByCopy(path) {
    await platform.restart({ EDGE_CACHE: true, CATALOG_SECONDS: 300 });
    await fail({ catalog: 'stall' });
    const answer = get(path);
    await expect.poll(platform.reads, { timeout: 5000 }).toContain(key);
    await fail({});
    return answer;
  }

  it('lets a new isolate read the snapshot before the catalog has come', async () => {
    expect((await askByCopy(town.route())).body).toEqual(sound);
  });

  it.each(['kept', 'pruned'])('gives way to a later one, with the earlier snapshot %s', async (fate) => {
    const { version } = await publishTown(store, slower, 'town');
    if (fate === 'pruned') await bucket.delete(key);
    const { body, headers } = await askByCopy(town.route());
    expect([body.data_version, headers.get('Starway-Version')]).toEqual([version, version]);
    expect(body.routes[0].duration).toBeGreaterThan(sound.routes[0].duration);
    await eventually(copy).toContain(version);
  });

  it('does not have the last word on a place that has had no road until now', async () => {
    const finer = await buildTown(folder, { metres: 25 });
    const path = `/nearest/v1/driving/${finer.at('e')}?radiuses=5`;
    await platform.restart();
    expect((await get(path)).body.code).toBe('NoSegment');
    await publishTown(store, finer, 'town');
    expect((await askByCopy(path)).body.code).toBe('Ok');
  });

  it('does not keep a removed region in service', async () => {
    await removeRegion(store, { region: 'town' });
    const { status, body } = await askByCopy(town.route());
    expect([status, body.code]).toEqual([503, 'Unavailable']);
  });

  it.each([
    ['cut short', (text) => text.slice(0, -20)],
    ['changed, but still a catalog', (text) => text.replace(`"${sound.data_version}"`, `"${'0'.repeat(16)}"`)],
  ])('is ignored and replaced when it is %s', async (_, spoil) => {
    const text = await copy();
    await putCopy(spoil(text));
    await platform.restart({ EDGE_CACHE: true, CATALOG_SECONDS: 300 });
    await fail({ catalog: 'stall' });
    const answer = route();
    // Time for the copy to come first. The answer must be the same if it does not.
    await sleep(100);
    await fail({});
    expect((await answer).body).toEqual(sound);
    await expect.poll(copy, { timeout: 5000 }).toBe(text);
  });
});
