/** Gathers a request's parameters from its path, its query and its body. They are validated later. */
import type { HonoRequest } from 'hono';
import { ApiError, quote } from '../api-error.ts';
import type { Parameter } from './option.ts';

export interface Parameters {
  readonly coordinates: unknown;
  readonly options: readonly Parameter[];
}

/** `inPath` is the decoded part of the path after the profile. */
export async function readParameters(request: HonoRequest, inPath: string): Promise<Parameters> {
  const [path, query] = splitAtQuery(inPath, request.url);
  const given: Parameter[] = query ? [...new URLSearchParams(query)] : [];
  if (path) given.unshift(['coordinates', withoutFormat(path)]);
  const all = request.method === 'POST' ? given.concat(await readBody(request)) : given;

  const coordinates = all.filter(([name]) => name === 'coordinates');
  if (coordinates.length > 1) throw new ApiError(400, 'InvalidQuery', 'coordinates: they are given more than once');
  return { coordinates: coordinates[0]?.[1], options: all.filter(([name]) => name !== 'coordinates') };
}

/** Splits a URL at the `?` after any polyline's closing bracket. OSRM's clients leave `?` unescaped in a polyline. */
function splitAtQuery(path: string, url: string): [path: string, query: string] {
  const mark = url.indexOf('?');
  if (mark < 0) return [path, ''];
  const query = url.slice(mark + 1);
  const end = path.startsWith('polyline') && !path.includes(')') ? query.search(/\)|%29/) : -1;
  if (end < 0) return [path, query];
  const next = `${query}?`.indexOf('?', end);
  const rest = new URLSearchParams(`rest=${query.slice(0, next)}`).get('rest');
  return [`${path}?${rest}`, query.slice(next + 1)];
}

function withoutFormat(path: string): string {
  if (path.endsWith('.flatbuffers'))
    throw new ApiError(400, 'InvalidUrl', 'format: flatbuffers is not offered, only json');
  return path.endsWith('.json') ? path.slice(0, -'.json'.length) : path;
}

async function readBody(request: HonoRequest): Promise<Parameter[]> {
  const type = request.header('Content-Type')?.toLowerCase() ?? '';
  try {
    if (type.startsWith('multipart/form-data')) return [...(await request.formData())];
    const text = await request.text();
    // Command-line clients and browsers often send JSON under another type, and no form starts with a bracket.
    if (!type.includes('json') && !/^\s*[[{]/.test(text)) return [...new URLSearchParams(text)];
    return text === '' ? [] : membersOf(JSON.parse(text));
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const kind = error instanceof SyntaxError ? 'JSON' : quote(type);
    throw new ApiError(400, 'InvalidQuery', `body: it cannot be read as ${kind}`);
  }
}

function membersOf(body: unknown): Parameter[] {
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return Object.entries(body);
  throw new ApiError(400, 'InvalidQuery', 'body: it must be a JSON object, such as {"coordinates": [[lon, lat], …]}');
}
