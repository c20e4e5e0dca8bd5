/** `starway route` asks the Worker's own API, so that both give one answer. */
import { offlineApi, type RouteJson } from '@starway/edge-router/offline';
import { describeEdition } from '../deploy/publish/edition.ts';
import { openForRouting, withSnapshotFile } from '../input/snapshot-file.ts';
import { describeRoutes, type Units } from '../output/describe-routes.ts';
import { printLines } from '../output/print.ts';
import { UserError } from '../user-error.ts';

export interface RouteFlags {
  readonly solver?: string;
  readonly exclude?: readonly string[];
  readonly avoid?: readonly string[];
  readonly maxHeight?: string;
  readonly maxWidth?: string;
  readonly maxLength?: string;
  readonly maxWeight?: string;
  readonly alternatives?: string;
  readonly language?: string;
  readonly units: Units;
  readonly query?: string;
  readonly json?: boolean;
}

export async function printRoute(path: string, coordinates: readonly string[], flags: RouteFlags): Promise<void> {
  const { text, attribution } = await withSnapshotFile(path, async (file) => {
    const snapshot = await openForRouting(file.source);
    // The version is a hash of the whole file, so it is computed only for --json, which shows it.
    const version = flags.json ? (await describeEdition(file, path)).version : undefined;
    const url = `/route/v1/${encodeURIComponent(snapshot.info.profile.name)}`;
    const response = await offlineApi(snapshot, version).request(url, {
      method: 'POST',
      body: formOf(coordinates, flags),
    });
    return { text: await response.text(), attribution: snapshot.info.attribution };
  });
  const { code, message, routes }: { code: string; message: string; routes: RouteJson[] } = JSON.parse(text);
  if (flags.json) console.log(text);
  if (code !== 'Ok') throw new UserError(code === 'Unavailable' ? `${path}: ${message}` : message);
  if (!flags.json) printLines([...describeRoutes(routes, flags.units), ...(attribution ? ['', attribution] : [])]);
}

function formOf(coordinates: readonly string[], flags: RouteFlags): URLSearchParams {
  const { solver, exclude, avoid, alternatives, language, query } = flags;
  const size = {
    max_height: flags.maxHeight,
    max_width: flags.maxWidth,
    max_length: flags.maxLength,
    max_weight: flags.maxWeight,
  };
  const form = new URLSearchParams({ coordinates: coordinates.join(';'), steps: 'true' });
  for (const [name, value] of Object.entries({ solver, exclude, avoid, ...size, alternatives, language })) {
    for (const each of [value ?? []].flat()) form.append(name, each);
  }
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}
