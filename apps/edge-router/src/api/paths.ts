/** The paths under which the services answer, and the refusal of any other. */
import type { Context } from 'hono';
import { ApiError, answerError, quote } from './api-error.ts';
import { SERVICES } from './services/index.ts';
import type { Service } from './services/service.ts';

const METHODS = ['GET', 'HEAD', 'POST'];
/** The version, the profile, and the coordinates, which a POST may leave to its body. */
const OSRM_PATH = /^([^/]+)\/([^/]+)(?:\/(.*?)\/?)?$/s;

/** A path under which a service answers. */
export interface Endpoint {
  readonly service: Service;
  readonly version: string;
  /** Drops what stands between the version and the profile. */
  readonly toOsrmPath?: (path: string) => string;
}

export const ENDPOINTS: Readonly<Record<string, Endpoint>> = {
  ...Object.fromEntries(Object.entries(SERVICES).map(([name, service]) => [name, { service, version: 'v1' }])),
  // The mobile navigation SDKs build /directions/v5/{account}/{profile}/{coordinates} on their base URL.
  directions: { service: SERVICES.route, version: 'v5', toOsrmPath: (path) => path.replace(/\/[^/]*/, '') },
};

export function splitPath(path: string, endpoint: Endpoint): [profile: string, coordinates: string] {
  const match = OSRM_PATH.exec(endpoint.toOsrmPath?.(path) ?? path);
  if (!match) throw misshapen(endpoint);
  const [, version, profile, coordinates = ''] = match;
  if (version === endpoint.version) return [profile, coordinates];
  throw new ApiError(400, 'InvalidVersion', `version: ${quote(version)} is not offered; use ${endpoint.version}`);
}

export function answerNotFound(c: Context): Response {
  const { method, path } = c.req;
  const [, name, version = ''] = path.split('/');
  if (Object.hasOwn(ENDPOINTS, name)) {
    return METHODS.includes(method) ? answerError(misshapen(ENDPOINTS[name]), c) : refuseMethod(c, METHODS);
  }
  const offered = Object.keys(SERVICES).join(', ');
  const refusal = /^v\d+$/.test(version)
    ? new ApiError(400, 'InvalidService', `service: ${quote(name)} is not offered; there is ${offered}`)
    : new ApiError(404, 'InvalidUrl', `Nothing is at ${quote(path)}. See /openapi.json`);
  return answerError(refusal, c);
}

export function refuseMethod(c: Context, allowed: readonly string[] = ['GET', 'HEAD']): Response {
  const methods = allowed.join(', ');
  c.header('Allow', methods);
  return answerError(new ApiError(405, 'InvalidUrl', `method: ${quote(c.req.method)} is not one of ${methods}`), c);
}

function misshapen({ toOsrmPath }: Endpoint): ApiError {
  const start = toOsrmPath ? '/directions/v5/{account}' : '/{service}/v1';
  return new ApiError(400, 'InvalidUrl', `The URL must have the form ${start}/{profile}/{coordinates}`);
}
