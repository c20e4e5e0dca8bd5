import { basename } from 'node:path';
import { UserError } from '../../user-error.ts';
import type { Format } from '../format.ts';
import { openTable, type TableOptions } from '../text/table.ts';
import type { TableShape } from '../text/table-layout.ts';
import { geoJsonLayer } from './geojson.ts';
import type { Layer } from './layer.ts';
import { shapefileLayer } from './shapefile.ts';
import { looseParts, zippedParts } from './shapefile-parts.ts';
import { tableLayer } from './table-layer.ts';

export interface LayerOptions extends TableOptions {
  readonly layer?: string;
  readonly geometryColumn?: string;
}

/** Opens GeoJSON, a Shapefile or a table. `shape` says how to recognise a table's header. */
export async function openLayer(
  file: string,
  format: Format,
  shape: TableShape,
  options: LayerOptions,
): Promise<Layer> {
  if (format === 'geojson') return geoJsonLayer(file, options);
  if (format === 'shapefile') return shapefileLayer(file, await looseParts(file), options);
  if (format === 'table') return tableLayer(await openTable(file, shape, options), options.geometryColumn);
  if (format !== 'zip') throw new UserError(`${file} is a road network. Give a CSV, GeoJSON or Shapefile of points`);
  const layer = await shapefileLayer(file, await zippedParts(file, options.layer), options);
  options.report?.note(`Layer: ${layer.file.replace(file, basename(file))}`);
  return layer;
}
