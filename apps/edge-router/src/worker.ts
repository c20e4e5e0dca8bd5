import type { Hono } from 'hono';
import { createApp } from './app.ts';
import type { Bindings } from './bindings.ts';
import { logFault } from './log.ts';
import { warmUpApp, warmUpRouting } from './warm-up.ts';

const app = createApp();
Promise.all([warmUpRouting(), warmUpApp(app)]).catch((error: unknown) => logFault('warm-up', error));

const worker: Pick<Hono<{ Bindings: Bindings }>, 'fetch'> = { fetch: app.fetch };

export default worker;
