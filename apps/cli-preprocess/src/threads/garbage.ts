import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A smaller process has little to gain from a collection. */
const LEAST_BYTES = 500e6;
/** A shorter step leaves too little to be worth a collection. */
const LEAST_MILLISECONDS = 100;

let collect: ((options: object) => void) | undefined;

/**
 * Runs a step, and frees whatever it made but its result. A function keeps its intermediate values alive until it
 * returns, so each step must be a function of its own.
 */
export async function thenCollect<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  const startedAt = performance.now();
  const result = await step();
  collectAfterStep(startedAt);
  return result;
}

export function collectAfterStep(startedAt: number): void {
  if (performance.now() - startedAt >= LEAST_MILLISECONDS) collectGarbage();
}

/**
 * Frees the arrays that one step of a build has left, before the next makes its own. V8 would keep them for long,
 * since they take no room in its heap.
 */
export function collectGarbage(): void {
  if (process.memoryUsage.rss() < LEAST_BYTES) return;
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as (options: object) => void;
  }
  // This flavour also gives the heap's empty pages back to the system.
  collect({ type: 'major', execution: 'sync', flavor: 'last-resort' });
}
