/** A Worker's bundle in workerd, where a benchmark can watch its CPU, its reads and its memory. */
import { on, once } from 'node:events';
import { openAsBlob, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { convertV4MiniflareOptions, Miniflare, type MiniflareOptions } from 'miniflare';
import { filesStore } from '../apps/cli-preprocess/src/deploy/serve/files-store.ts';
import { SHARED } from '../apps/cli-preprocess/src/deploy/serve/local-worker.ts';
import { CATALOG_KEY } from '../packages/formats/src/internal.ts';
import { type Answer, ask } from './http.ts';
import { childrenOf, cpuMilliseconds, freePort } from './processes.ts';

export interface Reads {
  readonly rounds: number;
  readonly reads: number;
  readonly bytes: number;
  /** Kept only with `KEEP_RANGES`. */
  readonly ranges: readonly unknown[];
}

/** The Worker's own variables, and the watcher's: `DELAY` is added to each read, in milliseconds. */
type Variables = Readonly<Record<string, string | number | boolean>>;

/** Calls a method of V8's inspector. */
type Inspect = (method: string) => Promise<Record<string, number>>;

export class Isolate {
  url = '';
  private readonly miniflare: Miniflare;
  private readonly bundle: string;
  private readonly inspectorPort: number;
  private inspect: Inspect | undefined;
  private pid = 0;

  static async serving(bundle: string, snapshot: string): Promise<Isolate> {
    const isolate = new Isolate(bundle, await freePort());
    const store = await filesStore([snapshot]);
    const bucket = await isolate.miniflare.getR2Bucket('SNAPSHOTS');
    const url = await isolate.miniflare.unsafeGetDirectURL('starway');
    // Miniflare's own `put` turns the bytes into one string, which a large snapshot does not fit.
    for (const { key } of await store.list()) {
      await (await fetch(new URL(key, url), { method: 'PUT', body: await openAsBlob(snapshot) })).text();
    }
    await bucket.put(CATALOG_KEY, (await store.readCatalog())?.text ?? '');
    await isolate.restart();
    return isolate;
  }

  private constructor(bundle: string, inspectorPort: number) {
    this.bundle = bundle;
    this.inspectorPort = inspectorPort;
    this.miniflare = new Miniflare(this.options(bundle, {}));
  }

  /** A new workerd process on the same bucket. */
  async restart(variables: Variables = {}, bundle: string = this.bundle): Promise<void> {
    const others = childrenOf(process.pid);
    this.inspect = undefined;
    await this.miniflare.setOptions(this.options(bundle, variables));
    this.url = (await this.miniflare.unsafeGetDirectURL('starway')).origin;
    [this.pid] = childrenOf(process.pid).filter((pid) => !others.includes(pid));
  }

  /** The processor time of workerd since it started, which includes the simulator of R2. */
  get cpuMilliseconds(): number {
    return cpuMilliseconds(this.pid);
  }

  /** Throws unless the answer is `Ok`. */
  async ask(service: string, places: readonly unknown[], query = ''): Promise<Answer> {
    const path = `/${service}/v1/driving/${places.join(';')}?${query}`;
    const answer = await ask(this.url + path);
    if (answer.code !== 'Ok') throw new Error(`${path} was answered with ${JSON.stringify(answer)}`);
    return answer;
  }

  async reads(): Promise<Reads> {
    return (await fetch(`${this.url}/reads`)).json() as Promise<Reads>;
  }

  async replay(ranges: Reads['ranges']): Promise<void> {
    await fetch(`${this.url}/replay`, { method: 'POST', body: JSON.stringify(ranges) });
  }

  /** The committed heap, the buffers and the WebAssembly memory, in megabytes, when their sum was greatest. */
  async peakMemory(work: () => Promise<void>): Promise<number[]> {
    const inspect = await this.inspector();
    const total = (parts: number[]): number => parts.reduce((sum, part) => sum + part, 0);
    let peak = [0];
    let isBusy = true;
    const watch = async (): Promise<void> => {
      for (; isBusy; await sleep(20)) {
        const parts = await this.memory(inspect, 'totalSize');
        if (total(parts) > total(peak)) peak = parts;
      }
    };
    const working = work().finally(() => {
      isBusy = false;
    });
    await Promise.all([working, watch()]);
    return peak;
  }

  /** The heap in use, the buffers and the WebAssembly memory, in megabytes, after a forced collection. */
  async liveMemory(): Promise<number[]> {
    const inspect = await this.inspector();
    // V8 collects before it takes a snapshot.
    await inspect('HeapProfiler.takeHeapSnapshot');
    return this.memory(inspect, 'usedSize');
  }

  private async memory(inspect: Inspect, heap: 'totalSize' | 'usedSize'): Promise<number[]> {
    const wasm = (await (await fetch(`${this.url}/wasm`)).json()) as number;
    const usage = await inspect('Runtime.getHeapUsage');
    return [usage[heap], usage.backingStorageSize, wasm].map((bytes) => bytes / 1e6);
  }

  /** One connection serves for the life of a process. */
  private async inspector(): Promise<Inspect> {
    this.inspect ??= await this.openInspector();
    return this.inspect;
  }

  private async openInspector(): Promise<Inspect> {
    const socket = new WebSocket(`ws://127.0.0.1:${this.inspectorPort}/core:user:starway`);
    await once(socket, 'open');
    let lastId = 0;
    return async (method) => {
      const id = ++lastId;
      const messages = on(socket, 'message');
      socket.send(JSON.stringify({ id, method }));
      for await (const [{ data }] of messages) {
        const message = JSON.parse(data);
        if (message.id === id) return message.result;
      }
    };
  }

  stop(): Promise<void> {
    return this.miniflare.dispose();
  }

  private options(bundle: string, variables: Variables): MiniflareOptions {
    const texts = ['watcher.js', 'count-memories.js'].map((name) => [
      name,
      readFileSync(new URL(name, import.meta.url), 'utf8'),
    ]);
    const worker = {
      name: 'starway',
      compatibilityDate: SHARED.compatibilityDate,
      modulesRoot: '/',
      modules: [...texts, ['worker.js', bundle]].map(([name, contents]) => ({
        type: 'ESModule' as const,
        path: `/${name}`,
        contents,
      })),
      r2Buckets: ['SNAPSHOTS'],
      // With no cache in front of R2, every read is counted.
      bindings: { EDGE_CACHE: 'false', ...variables },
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
