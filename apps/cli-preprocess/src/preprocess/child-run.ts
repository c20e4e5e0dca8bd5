/**
 * Runs a recipe in a process of its own. That process can be set up for a large build, and if it is killed for want of
 * memory, this one is left to say so.
 */
import { fork } from 'node:child_process';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { UserError } from '../user-error.ts';
import { machineBytes, OutOfMemory } from './memory-guard.ts';
import type { Outcome, RecipeRun, RunObservers } from './recipes.ts';

/** Where the child finds the page file. */
export const PAGE_DESCRIPTOR = 4;

/** Without this, glibc keeps the room of freed arrays of up to 32 MB, which adds a third to a build's peak. */
const RETURN_FREED_ARRAYS = { MALLOC_MMAP_THRESHOLD_: `${2 ** 20}` };

/** Each thread's heap would otherwise keep up to 200 MB for short-lived objects. */
const SMALL_YOUNG_GENERATION = '--max-semi-space-size=8';

export type ChildRequest = Omit<RecipeRun, 'pageFile'> & { readonly maxMemory: number | undefined };

export type ChildMessage =
  | { readonly progress: [step: string, fraction: number] }
  | { readonly expectEdges: [atLeast: number, likely?: number] }
  | { readonly outcome: Outcome }
  | { readonly fault: Pick<NodeJS.ErrnoException, 'message' | 'code' | 'syscall'> };

export async function runInChild(
  run: RecipeRun,
  maxMemory: number | undefined,
  observers: RunObservers,
): Promise<Outcome> {
  const child = fork(new URL(`./child-main${extname(import.meta.url)}`, import.meta.url), {
    execArgv: [SMALL_YOUNG_GENERATION, ...heapFlags(), ...process.execArgv],
    env: { ...RETURN_FREED_ARRAYS, ...process.env },
    stdio: ['inherit', 'ignore', 'pipe', 'ipc', run.pageFile.descriptor],
    serialization: 'advanced',
  });
  const errorOutput = text(child.stderr as NodeJS.ReadableStream);
  const request: ChildRequest = { recipe: run.recipe, threadCount: run.threadCount, maxMemory };
  child.send(request);
  return new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', async (_, signal) => reject(causeOfDeath(signal, await errorOutput)));
    child.on('message', (message: ChildMessage) => {
      try {
        if ('progress' in message) observers.progress(...message.progress);
        else if ('expectEdges' in message) observers.expectEdges(...message.expectEdges);
        else if ('outcome' in message) resolve(message.outcome);
        else reject(Object.assign(new UserError(), message.fault));
      } catch (error) {
        child.kill();
        reject(error);
      }
    });
  });
}

/** Node's heap may have all of the machine's memory, unless the user has set a limit. */
function heapFlags(): string[] {
  const isSet = /--max[-_]old[-_]space[-_]size/.test(process.env.NODE_OPTIONS ?? '');
  return isSet ? [] : [`--max-old-space-size=${Math.floor(machineBytes() / 2 ** 20)}`];
}

function causeOfDeath(signal: NodeJS.Signals | null, errorOutput: string): Error {
  if (/heap out of memory|ERR_WORKER_OUT_OF_MEMORY/.test(errorOutput)) return new OutOfMemory('heap');
  if (signal === 'SIGKILL' || /out of memory|allocation failed|bad_alloc/i.test(errorOutput))
    return new OutOfMemory('system');
  return new Error(`the process of the build ended${signal ? ` by ${signal}` : ''}\n${errorOutput}`);
}
