/** Detects a file's format from its content, and from its name only where the content does not decide. */
import { looksLikeSnapshot } from '@starway/formats/internal';
import { UserError } from '../user-error.ts';
import { firstBytes, readBytes } from './text/bytes.ts';
import { peekText, type TextOptions } from './text/read-text.ts';

export type Format = 'osm' | 'shapefile' | 'zip' | 'geojson' | 'dimacs' | 'table';

const EXPORT = 'Export its roads as GeoJSON or a Shapefile, with QGIS or ogr2ogr';
const UNPACK = 'Unpack it first: only gzip, bzip2 and zipped Shapefiles are read as they are';

/** Formats that are not supported: their first bytes, and the end of the error message. */
const UNREADABLE: readonly (readonly [start: string, what: string])[] = [
  ['SQLite format 3', `a GeoPackage or another SQLite database. ${EXPORT}`],
  ['fgb\x03', `a FlatGeobuf file. ${EXPORT}`],
  ['PAR1', `a Parquet file. ${EXPORT}`],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\xfd7zXZ', `packed with xz. ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `packed with Zstandard. ${UNPACK}`],
  ['7z\xbc\xaf', `packed with 7-Zip. ${UNPACK}`],
  ['version https://git-lfs', 'a Git LFS pointer. Fetch the file itself with git lfs pull'],
];

export async function detectFormat(file: string, options: TextOptions): Promise<Format> {
  const bytes = await firstBytes(readBytes(file), 64);
  const start = bytes.toString('latin1');
  if (looksLikeSnapshot(bytes)) throw new UserError(`${file} is a snapshot, where source data was expected`);
  if (start.startsWith('\0\0') && start.includes('OSMHeader')) return 'osm';
  if (start.startsWith('\0\0\x27\x0a') || /\.(shp|dbf|prj|cpg)$/i.test(file)) return 'shapefile';
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  const unreadable = UNREADABLE.find(([magic]) => start.startsWith(magic));
  if (unreadable) throw new UserError(`${file} is ${unreadable[1]}`);
  if (/\.pbf$/i.test(file) && !/^\s*</.test(start)) return 'osm';
  return textFormat(file, (await peekText(file, 2 ** 16, options)).trimStart());
}

function textFormat(file: string, head: string): Format {
  if (head === '') throw new UserError(`${file} is empty`);
  if (/^<(!doctype\s+)?html/i.test(head)) throw new UserError(`${file} is a web page. Download the data itself`);
  if (/^<[?!a-z]/i.test(head) && !/\.[ct]sv$/i.test(file)) return 'osm';
  if (/^(\{|\[\s*[{\]])/.test(head.replace('\x1e', '')) || /\.(geo|nd)?json[ls]?$/i.test(file)) return 'geojson';
  if (/^[ \t]*p[ \t]+(sp|aux)\s/im.test(head) || /\.(gr|co)(\.gz|\.bz2)?$/i.test(file)) return 'dimacs';
  return 'table';
}
