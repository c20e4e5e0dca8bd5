/** The Worker's bundle in workerd, where a benchmark can watch its reads and its memory. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { convertV4MiniflareOptions, Miniflare, type MiniflareOptions } from 'miniflare';
import { filesStore } from '../apps/cli-preprocess/src/deploy/serve/files-store.ts';
import { SHARED } from '../apps/cli-preprocess/src/deploy/serve/local-worker.ts';
import { CATALOG_KEY } from '../packages/formats/src/internal.ts';
import { ask } from './http.ts';
import { freePort } from './processes.ts';

export const BUNDLE: string = readFileSync(new URL('../apps/edge-router/dist/worker.js', import.meta.url), 'utf8');

/** A read's round is one more than that of the latest read which had ended when it began. */
const WATCHER = `import worker from './worker.js';
const seen = { rounds: 0, reads: 0, bytes: 0 };
let watched;
let isHeld = false;
const watch = (bucket) => ({
  async get(key, options) {
    const round = seen.rounds + 1;
    const object = await bucket.get(key, options);
    while (isHeld) await scheduler.wait(5);
    seen.rounds = Math.max(seen.rounds, round);
    seen.reads++;
    seen.bytes += object?.range?.length ?? object?.size ?? 0;
    return object;
  },
});
export default {
  fetch(request, env, context) {
    if (request.url.endsWith('/reads')) return Response.json(seen);
    if (/\\/(hold|go)$/.test(request.url)) return Response.json((isHeld = request.url.endsWith('hold')));
    return worker.fetch(request, (watched ??= { ...env, SNAPSHOTS: watch(env.SNAPSHOTS) }), context);
  },
};`;

export interface Reads {
  readonly rounds: number;
  readonly reads: number;
  readonly bytes: number;
}

export class Isolate {
  url = '';
  private readonly miniflare: Miniflare;
  private readonly inspectorPort: number;

  static async serving(snapshot: string): Promise<Isolate> {
    const isolate = new Isolate(await freePort());
    const store = await filesStore([snapshot]);
    const bucket = await isolate.miniflare.getR2Bucket('SNAPSHOTS');
    for (const { key } of await store.list()) await bucket.put(key, readFileSync(snapshot));
    await bucket.put(CATALOG_KEY, (await store.readCatalog())?.text ?? '');
    await isolate.restart();
    return isolate;
  }

  private constructor(inspectorPort: number) {
    this.inspectorPort = inspectorPort;
    this.miniflare = new Miniflare(this.options(BUNDLE));
  }

  /** A new workerd process on the same bucket. */
  async restart(script: string = BUNDLE): Promise<void> {
    await this.miniflare.setOptions(this.options(script));
    this.url = (await this.miniflare.unsafeGetDirectURL('starway')).origin;
  }

  async reads(): Promise<Reads> {
    return (await fetch(`${this.url}/reads`)).json() as Promise<Reads>;
  }

  /** Returns a function that gives the isolate's heap plus its buffers in megabytes. */
  async memoryGauge(collectFirst: boolean): Promise<() => Promise<number>> {
    const socket = new WebSocket(`ws://127.0.0.1:${this.inspectorPort}/core:user:starway`);
    await once(socket, 'open');
    let id = 0;
    const call = async (method: string): Promise<{ usedSize: number; backingStorageSize: number }> => {
      socket.send(JSON.stringify({ id: ++id, method }));
      for (;;) {
        const reply = JSON.parse((await once(socket, 'message'))[0].data);
        if (reply.id === id) return reply.result;
      }
    };
    const read = async (): Promise<number> => {
      const { usedSize, backingStorageSize } = await call('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    };
    if (!collectFirst) return read;
    return async () => {
      // Requests are held at their next read, with all their pages, or they would make new garbage before the reading.
      await ask(`${this.url}/hold`);
      await call('HeapProfiler.collectGarbage');
      await call('HeapProfiler.collectGarbage');
      const megabytes = await read();
      await ask(`${this.url}/go`);
      await sleep(400);
      return megabytes;
    };
  }

  stop(): Promise<void> {
    return this.miniflare.dispose();
  }

  private options(script: string): MiniflareOptions {
    const worker = {
      name: 'starway',
      compatibilityDate: SHARED.compatibilityDate,
      modulesRoot: '/',
      modules: [
        { type: 'ESModule' as const, path: '/watcher.js', contents: WATCHER },
        { type: 'ESModule' as const, path: '/worker.js', contents: script },
      ],
      r2Buckets: ['SNAPSHOTS'],
      // With no cache in front of R2, every read is counted.
      bindings: { EDGE_CACHE: 'false' },
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
    };
    return convertV4MiniflareOptions({
      host: '127.0.0.1',
      cf: false,
      inspectorPort: this.inspectorPort,
      workers: [worker],
    });
  }
}
