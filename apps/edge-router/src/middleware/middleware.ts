import { SnapshotError } from '@starway/formats';
import type { Context, Next } from 'hono';
import { answerError } from '../api/api-error.ts';
import type { Places } from '../api/served.ts';
import { logFault, logRequest } from '../log.ts';
import { type Choice, Regions } from '../regions/regions.ts';
import type { Settings } from '../settings.ts';
import { identify } from './api-keys.ts';
import { allowOrigins, preflight } from './cors.ts';
import { labelAnswer } from './freshness.ts';
import { limitRate } from './rate-limit.ts';

/** What is learnt about a request on its way through. */
interface RequestState {
  choice?: Choice;
  now?: Date;
}

const STATE = 'starway';

/** What happens before and after every service. It is one middleware, because each layer of them costs time. */
export class Middleware {
  readonly regions: Regions;
  readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
    this.regions = new Regions(settings);
  }

  /** An `open` service asks for no key and has no rate limit. */
  async handle(c: Context, next: Next, service: string, open: boolean): Promise<void> {
    const { settings } = this;
    const startedAt = Date.now();
    const state: RequestState = {};
    c.set(STATE, state);
    try {
      if (c.req.method === 'OPTIONS') c.res = preflight();
      else await (open ? next() : this.authorize(c, next, state));
    } catch (error) {
      c.error = error as Error;
      c.res = answerError(c.error, c);
    }
    labelAnswer(c, state.choice, settings, state.now);
    const { headers, status } = c.res;
    allowOrigins(c, headers, settings.origins);
    if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
    if (status === 429) headers.set('Retry-After', '10');
    const { region, profile, version } = state.choice ?? {};
    if (c.error instanceof SnapshotError && c.error.code !== 'Unavailable')
      logFault(`snapshot ${version ?? ''}`.trim(), c.error);
    if (!settings.logRequests) return;
    const code = status >= 400 ? codeOf(c.error) : undefined;
    const milliseconds = Date.now() - startedAt;
    logRequest({ service, method: c.req.method, status, code, region, profile, version, milliseconds });
  }

  /** Lets a page read a refusal that no service gave, such as that of OSRM's `/tile`. */
  withCors(c: Context, refusal: Response): Response {
    if (c.get(STATE)) return refusal;
    const response = c.req.method === 'OPTIONS' ? preflight() : refusal;
    allowOrigins(c, response.headers, this.settings.origins);
    return response;
  }

  async findSnapshot(c: Context, profile: string, places: Places): Promise<Choice> {
    const state = c.get(STATE) as RequestState;
    // A choice by an outdated catalog must not label the refusal that follows it.
    state.choice = undefined;
    state.now = places.now;
    state.choice = await this.regions.choose(c, profile, places);
    return state.choice;
  }

  private async authorize(c: Context, next: Next, state: RequestState): Promise<void> {
    const { apiKeys, rateLimiter } = this.settings;
    const keyIndex = apiKeys && identify(c, apiKeys);
    if (rateLimiter) await limitRate(c, rateLimiter, keyIndex);
    await next();
    if (this.settings.preload) state.choice?.preload();
    const diagnosis = codeOf(c.error) === 'NoSegment' ? await state.choice?.diagnose() : undefined;
    if (diagnosis) throw diagnosis;
  }
}

function codeOf(error: Error | undefined): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
