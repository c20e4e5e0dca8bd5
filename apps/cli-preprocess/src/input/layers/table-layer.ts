import { existsSync } from 'node:fs';
import { peekText } from '../text/read-text.ts';
import type { Row, Table } from '../text/table.ts';
import { fromWellKnown, isWellKnown } from './geometry.ts';
import { BadShape, type Feature, type Layer, type Shape } from './layer.ts';

export const GEOMETRY_COLUMNS: readonly string[] = ['geometry', 'wkt', 'the_geom', 'geom', 'geom_way', 'wkb_geometry'];

/** The ends of a straight edge, as pgRouting's tables give them. */
const END_COLUMNS = ['x1', 'y1', 'x2', 'y2'];
/** How databases, R and pandas write a missing value. */
const NOTHING = /^(null|\\N|na|nan|<na>|none)$/i;

/** A table's rows as features. Their geometry is in the column named, or else in one that holds WKT or WKB. */
export async function tableLayer(table: Table, geometryColumn: string | undefined): Promise<Layer> {
  const columns = table.names.filter((name) => name !== '');
  const indices = new Map(table.names.map((name, column) => [name, column]));
  const indexOf = (column: string): number => indices.get(column) ?? -1;
  const geometry = findGeometry(table, geometryColumn);
  const ends = geometryColumn === 'none' ? [] : END_COLUMNS.flatMap((name) => table.find(name) ?? []);
  let crs = await sidecarCrs(table.file);

  const shape = (row: Row): Shape | undefined => {
    const text = table.text(row, geometry);
    const stated = NOTHING.test(text) ? undefined : fromWellKnown(text);
    if (stated?.srid) crs ??= `EPSG:${stated.srid}`;
    if (stated || ends.length < END_COLUMNS.length) return stated;
    const part = ends.map((column) => table.tryNumber(row, column));
    if (part.some(Number.isNaN)) throw new BadShape(`${END_COLUMNS.join(', ')} are not all numbers`);
    return { kind: 'line', parts: [part] };
  };
  async function* features(): AsyncGenerator<Feature> {
    for await (const row of table.rows()) {
      yield {
        id: row.line,
        columns,
        text: (column) => table.text(row, indexOf(column)),
        number: (column) => table.tryNumber(row, indexOf(column)),
        shape: () => shape(row),
      };
    }
  }
  return { file: table.file, unit: 'line', features, crs: () => crs };
}

export function isMissing(text: string): boolean {
  return text === '' || NOTHING.test(text);
}

function findGeometry(table: Table, named: string | undefined): number | undefined {
  if (named === 'none') return undefined;
  if (named) return table.require([named], 'Give one of them as --geometry-column');
  const holding = table.names.findIndex((_, column) =>
    table.sample.some((row) => isWellKnown(table.text(row, column))),
  );
  return table.find(...GEOMETRY_COLUMNS) ?? (holding < 0 ? undefined : holding);
}

/** GDAL and QGIS can write a table's coordinate system to a `.prj` file beside it. A Shapefile's `.prj` is ignored. */
async function sidecarCrs(file: string): Promise<string | undefined> {
  const stem = file.replace(/\.\w+(\.gz|\.bz2)?$/i, '');
  if (!existsSync(`${stem}.prj`) || existsSync(`${stem}.shp`)) return undefined;
  return (await peekText(`${stem}.prj`, 2 ** 16)).trim() || undefined;
}
