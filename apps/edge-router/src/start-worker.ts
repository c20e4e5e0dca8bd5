import type { Hono } from 'hono';
import { createApp } from './app.ts';
import type { Bindings } from './bindings.ts';
import { logFault } from './log.ts';
import { warmUpApp, warmUpRouting } from './warm-up.ts';

export type Worker = Pick<Hono<{ Bindings: Bindings }>, 'fetch'>;

/** Call it at the top level of the Worker's module. */
export function startWorker(): Worker {
  const app = createApp();
  Promise.all([warmUpRouting(), warmUpApp(app)]).catch((error: unknown) => logFault('warm-up', error));
  return { fetch: app.fetch };
}
