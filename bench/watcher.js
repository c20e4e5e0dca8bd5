// Wraps the Worker's bundle in workerd, and tells a benchmark of its reads and its WebAssembly memory.
import { memories } from './count-memories.js';
import worker from './worker.js';

const seen = { rounds: 0, reads: 0, bytes: 0, ranges: [] };
let bindings;

/** A read's round is one more than that of the latest read which had ended when it began. */
function watch({ SNAPSHOTS, DELAY, KEEP_RANGES }) {
  return {
    async get(key, options) {
      const round = seen.rounds + 1;
      if (DELAY) await scheduler.wait(DELAY);
      const object = await SNAPSHOTS.get(key, options);
      seen.rounds = Math.max(seen.rounds, round);
      seen.reads++;
      seen.bytes += options?.range?.length ?? object?.size ?? 0;
      if (KEEP_RANGES && options?.range) seen.ranges.push([key, options.range]);
      return object;
    },
  };
}

/** Makes reads and does nothing with them, which shows what the local simulator of R2 costs. */
async function replay(request, { SNAPSHOTS }) {
  const read = async ([key, range]) => (await SNAPSHOTS.get(key, { range })).arrayBuffer();
  await Promise.all((await request.json()).map(read));
  return new Response();
}

async function put({ url, body }, { SNAPSHOTS }) {
  await SNAPSHOTS.put(new URL(url).pathname.slice(1), body);
  return new Response();
}

export default {
  fetch(request, env, context) {
    const { url } = request;
    if (request.method === 'PUT') return put(request, env);
    if (url.endsWith('/reads')) return Response.json(seen);
    if (url.endsWith('/wasm')) return Response.json(memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0));
    if (url.endsWith('/replay')) return replay(request, env);
    bindings ??= { ...env, SNAPSHOTS: watch(env) };
    return worker.fetch(request, bindings, context);
  },
};
