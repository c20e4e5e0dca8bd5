/**
 * Miniflare's HTTP client asks for three things that came after Node 20. Serving uses neither zstd nor
 * structured cloning, so stand-ins do.
 */
import threads from 'node:worker_threads';
import zlib from 'node:zlib';

const STAND_INS: readonly (readonly [owner: object, name: string, standIn: () => unknown])[] = [
  [zlib, 'createZstdDecompress', noZstd],
  [threads, 'markAsUncloneable', () => {}],
  [Promise, 'withResolvers', withResolvers],
];

export function provideForMiniflare(): void {
  for (const [owner, name, standIn] of STAND_INS) if (!(name in owner)) Reflect.set(owner, name, standIn);
}

function noZstd(): never {
  throw new Error('zstd needs Node 22');
}

function withResolvers(): object {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}
