import { randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { KERNEL_MODULES } from '@starway/formats/internal';
import type { Miniflare, MiniflareOptions, V4WorkerOptions } from 'miniflare';
import { printableLines } from '../../output/print.ts';
import { type Address, faultOf } from './address.ts';
import { provideForMiniflare } from './node-20.ts';

export const SHARED = { modules: true, compatibilityDate: '2026-07-01', r2Buckets: { SNAPSHOTS: 'starway' } } as const;

/** The Worker has no route that writes, so a second one fills its bucket, on loopback and for this process alone. */
const LOADER = `export default {
  async fetch(request, { SNAPSHOTS, TOKEN }) {
    if (request.headers.get('Authorization') !== TOKEN) return new Response(null, { status: 403 });
    const key = new URL(request.url).pathname.slice(1);
    await (request.method === 'PUT' ? SNAPSHOTS.put(key, request.body) : SNAPSHOTS.delete(key));
    return new Response(null, { status: 204 });
  },
};`;

type Body = Iterable<string> | AsyncIterable<Uint8Array>;

/** The Worker's bundle in workerd, with a local R2 bucket in a temporary folder. */
export class LocalWorker {
  private readonly miniflare: Miniflare;
  private readonly token: string;

  private constructor(miniflare: Miniflare, token: string) {
    this.miniflare = miniflare;
    this.token = token;
  }

  /** Starts with the bucket alone. On a signal, Miniflare ends workerd and removes the folder. */
  static async start(): Promise<LocalWorker> {
    provideForMiniflare();
    const { Miniflare } = await import('miniflare');
    const token = randomUUID();
    return new LocalWorker(new Miniflare(await optionsFor(token)), token);
  }

  /** Opens the port, and returns its URL. Whoever waits for the port to answer thus finds the bucket filled. */
  async listen(address: Address, variables: Readonly<Record<string, string>>): Promise<string> {
    // A socket of its own spares each request the trip through Miniflare's routing Worker.
    const worker = {
      ...SHARED,
      name: 'starway',
      ...deployedModules(),
      bindings: { ...variables },
      unsafeDirectSockets: [{ ...address }],
    };
    try {
      await this.miniflare.setOptions(await optionsFor(this.token, worker));
    } catch (error) {
      throw (await faultOf(address)) ?? error;
    }
    return (await this.miniflare.unsafeGetDirectURL('starway')).origin;
  }

  put(key: string, body: Body, bytes: number): Promise<void> {
    return this.send('PUT', key, body, bytes);
  }

  delete(key: string): Promise<void> {
    return this.send('DELETE', key, [], 0);
  }

  stop(): Promise<void> {
    return this.miniflare.dispose();
  }

  /** With node:http, because `fetch` keeps all of a streamed body in memory. */
  private async send(method: string, key: string, body: Body, bytes: number): Promise<void> {
    const headers = { Authorization: this.token, 'Content-Length': bytes };
    const url = new URL(key, await this.miniflare.ready);
    return new Promise((resolve, reject) => {
      const outgoing = request(url, { method, headers, agent: false }, (response) => {
        const refuse = (reason: string): void => reject(new Error(`the local bucket refused ${key}: ${reason}`));
        text(response).then((reason) => (response.statusCode === 204 ? resolve() : refuse(reason)), reject);
      });
      pipeline(body, outgoing).catch(reject);
    });
  }
}

/** The files that wrangler deploys. */
function deployedModules(): { modulesRoot: string; modules: { type: 'ESModule' | 'CompiledWasm'; path: string }[] } {
  const modulesRoot = join(dirname(createRequire(import.meta.url).resolve('@starway/edge-router/worker')), 'deploy');
  return {
    modulesRoot,
    modules: [
      { type: 'ESModule', path: join(modulesRoot, 'worker.js') },
      ...Object.keys(KERNEL_MODULES).map((file) => ({ type: 'CompiledWasm' as const, path: join(modulesRoot, file) })),
    ],
  };
}

async function optionsFor(token: string, ...workers: V4WorkerOptions[]): Promise<MiniflareOptions> {
  const { convertV4MiniflareOptions } = await import('miniflare');
  return convertV4MiniflareOptions({
    host: '127.0.0.1',
    port: 0,
    cf: false,
    logRequests: false,
    handleStructuredLogs: ({ level, message }: { level: string; message: string }) =>
      (level === 'log' ? console.log : console.error)(printableLines(message)),
    workers: [{ ...SHARED, name: 'loader', script: LOADER, bindings: { TOKEN: token } }, ...workers],
  });
}
