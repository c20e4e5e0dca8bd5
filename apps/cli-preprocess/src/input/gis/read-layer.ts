import type { BuildReport } from '../../output/report.ts';
import type { Profile } from '../../preprocess/profiles/profile.ts';
import { UserError } from '../../user-error.ts';
import type { Format } from '../format.ts';
import type { Input, Need, Observers } from '../input.ts';
import { flagOf, type InputOptions } from '../input-options.ts';
import { LayerSummary } from '../layers/layer-summary.ts';
import { openLayer } from '../layers/open-layer.ts';
import { OSM_ATTRIBUTION } from '../osm/read-osm.ts';
import { type Columns, chooseColumns, chooseEnds, networkShape } from './columns.ts';
import { withGmnsConfig } from './gmns.ts';
import { readEdges } from './read-edges.ts';
import { readLineLayer } from './read-lines.ts';
import { schemaOf } from './tags.ts';

/** A file, and what is wanted of it. */
export interface LayerRequest {
  readonly file: string;
  readonly format: Format;
  readonly profile: Profile;
  readonly need: Need;
}

/** Reads GeoJSON, a Shapefile or a table: as an edge list if its rows name their nodes, or else as lines. */
export async function readLayer(request: LayerRequest, flags: InputOptions, observers: Observers): Promise<Input> {
  const { file, format, profile, need } = request;
  const { report } = observers;
  const summary = await LayerSummary.of(await openLayer(file, format, networkShape(flags), { ...flags, ...observers }));
  if (format !== 'table' && !summary.hasShapes) throw new UserError(`${file} has no feature with a geometry`);
  const ends = chooseEnds(summary, flags);
  const options = ends?.dialect === 'GMNS' ? await withGmnsConfig(file, flags, report) : flags;
  const columns = chooseColumns(summary, options, ends !== undefined);
  noteUnusedFlags(flags, format, columns, ends !== undefined, report);

  const context = { summary, columns, options, profile, report };
  const input = ends ? await readEdges(context, ends, need, observers) : await readLineLayer(context);
  const isFromOsm = schemaOf(columns.class) !== 'plain' || summary.find(['osm_id', 'osm_way_id']);
  return isFromOsm ? { ...input, attribution: OSM_ATTRIBUTION } : input;
}

/** Notes each flag that had no effect. That is no error, because one set of flags may be used for many layers. */
function noteUnusedFlags(
  flags: InputOptions,
  format: Format,
  columns: Columns,
  isEdgeList: boolean,
  report: BuildReport,
): void {
  const reasons: Partial<Record<keyof InputOptions, string | false>> = {
    tolerance: isEdgeList && 'edges are joined by the ids of their nodes',
    nodes: !isEdgeList && 'the lines have no columns that name their nodes',
    layer: format !== 'zip' && 'the file is not a zip',
    directionCodes: !columns.direction && 'no column is taken for the direction (--direction-column)',
    lengthUnit: !columns.length && 'no column is taken for the length (--length-column)',
    speedUnit: !columns.speed && 'no column is taken for the speed (--speed-column)',
    timeUnit: !columns.time && !columns.cost && 'no column is taken for the time (--time-column)',
  };
  for (const [option, reason] of Object.entries(reasons)) {
    if (reason && flags[option as keyof InputOptions]) report.note(`${flagOf(option)} was not used: ${reason}`);
  }
}
