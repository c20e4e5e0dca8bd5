import { quote } from '../../input/text/read-text.ts';
import { columnKey, openTable, type Row, type Table, type TableOptions } from '../../input/text/table.ts';
import { UserError } from '../../user-error.ts';

const FROM = ['from_osm_id', 'from', 'from_id', 'from_node', 'from_node_id', 'source', 'start_node_id', 'u'];
const TO = ['to_osm_id', 'to', 'to_id', 'to_node', 'to_node_id', 'target', 'end_node_id', 'v'];
const WAY = ['way_id', 'osm_way_id', 'way', 'osm_id'];
const KMH = ['km/h', 'kph', 'speed', 'speed_kmh', 'speed_kph', 'edge_speed_in_km_h'];
const MPH = ['mph', 'speed_mph'];
const KMH_PER_MPH = 1.609344;
const MAX_KMH = 500;

const DIRECTIONS: ReadonlyMap<string, WaySpeed['direction']> = new Map([
  ['', 'both'],
  ['both', 'both'],
  ['forward', 'forward'],
  ['backward', 'backward'],
]);

interface Speed {
  readonly line: number;
  /** 0 closes the road. */
  readonly kmh: number;
}

/** For travel from one OSM node to the next on the same way. */
export interface PieceSpeed extends Speed {
  readonly from: number;
  readonly to: number;
}

export interface WaySpeed extends Speed {
  readonly way: number;
  /** Along the way's nodes or against them. */
  readonly direction: 'forward' | 'backward' | 'both';
}

export interface Speeds {
  readonly pieces: PieceSpeed[];
  readonly ways: WaySpeed[];
}

/** Reads `from,to,km/h` rows and `way,km/h` rows. With a header, the columns can come in any order. */
export async function readSpeeds(file: string, options: TableOptions): Promise<Speeds> {
  const speedKeys = [...KMH, ...MPH].map(columnKey);
  const shape = {
    isHeader: (keys: readonly string[]) => keys.some((key) => speedKeys.includes(key)),
    headerless: ['id', 'id or km/h', 'km/h'],
  };
  const table = await openTable(file, shape, options);
  const readRow = table.names === shape.headerless ? (row: Row) => readByPosition(table, row) : readerByName(table);
  const speeds: Speeds = { pieces: [], ways: [] };
  for await (const row of table.rows()) {
    const speed = readRow(row);
    if ('way' in speed) speeds.ways.push(speed);
    else speeds.pieces.push(speed);
  }
  return speeds;
}

function readByPosition(table: Table, row: Row): PieceSpeed | WaySpeed {
  const { line } = row;
  if (table.text(row, 2) !== '')
    return { line, from: id(table, row, 0), to: id(table, row, 1), kmh: speed(table, row, 2, 1) };
  return { line, way: id(table, row, 0), direction: 'both', kmh: speed(table, row, 1, 1) };
}

function readerByName(table: Table): (row: Row) => PieceSpeed | WaySpeed {
  const [from, to, way, direction, mph] = [FROM, TO, WAY, ['direction'], MPH].map((names) => table.find(...names));
  const speedColumn = table.require([...KMH, ...MPH], 'Add one with the speeds');
  const unit = speedColumn === mph ? KMH_PER_MPH : 1;
  if (way === undefined && (from === undefined || to === undefined)) {
    throw new UserError(`${table.file} needs the columns from_osm_id and to_osm_id, or way_id, beside its speeds`);
  }
  return (row) => {
    const common = { line: row.line, kmh: speed(table, row, speedColumn, unit) };
    if (from !== undefined && to !== undefined && (way === undefined || table.text(row, from) !== '')) {
      return { ...common, from: id(table, row, from), to: id(table, row, to) };
    }
    const sense = DIRECTIONS.get(table.text(row, direction).toLowerCase());
    if (!sense)
      throw table.error(row, `direction ${quote(table.text(row, direction))} is not forward, backward or both`);
    return { ...common, way: id(table, row, way as number), direction: sense };
  };
}

function id(table: Table, row: Row, column: number): number {
  const text = table.text(row, column);
  // A spreadsheet that shows a long id as 1.23457E+10 saves it so, and its last digits are gone.
  if (/\de[+-]?\d/i.test(text)) throw table.error(row, `the id ${quote(text)} has lost digits. Save ids as text`);
  const value = /^-?\d+$/.test(text) ? Number(text) : table.tryNumber(row, column);
  if (Number.isSafeInteger(value)) return value;
  throw table.error(row, `${quote(text)} is not an OSM id. Rows are from_osm_id,to_osm_id,km/h or way_id,km/h`);
}

function speed(table: Table, row: Row, column: number, kmhPerUnit: number): number {
  const kmh = kmhPerUnit * table.tryNumber(row, column);
  if (kmh >= 0 && kmh <= MAX_KMH) return kmh;
  throw table.error(row, `speed ${quote(table.text(row, column))} is not a number from 0 to ${MAX_KMH} km/h`);
}
