import { request } from 'node:http';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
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
    return client;
  }

  it.each(['catalog', 'front', 'pages'])('hangs nobody when its client leaves: %s', async (part) => {
    const client = await getStuck(part, 'stall');
    const waiting = Promise.all([route(), route(), route()]);
    client.destroy();
    await get('/openapi.json');
    await fail({});
    expect((await waiting).map(({ body }) => body)).toEqual([sound, sound, sound]);
  });

  it.each(['catalog', 'front', 'pages'])('is taken over when it never ends: %s', async (part) => {
    const client = await getStuck(part, 'hang');
    await fail({});
    client.destroy();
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
