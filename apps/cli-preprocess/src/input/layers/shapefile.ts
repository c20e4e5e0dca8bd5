import { isAscii } from 'node:buffer';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { openShp } from 'shapefile';
import { UserError } from '../../user-error.ts';
import { firstBytes } from '../text/bytes.ts';
import { decodeSidecar, fieldDecoder } from '../text/encoding.ts';
import { noteWindows1252, type TextOptions } from '../text/read-text.ts';
import { readDbf } from './dbf.ts';
import { fromGeoJson } from './geometry.ts';
import { type Feature, featureWith, type Layer } from './layer.ts';
import type { Part, Parts } from './shapefile-parts.ts';

const HEADER_BYTES = 100;
const FILE_CODE = 9994;
const MAX_SIDECAR_BYTES = 2 ** 16;

export async function shapefileLayer(file: string, parts: Parts, options: TextOptions): Promise<Layer> {
  const [shp, dbf] = [parts.get('.shp'), parts.get('.dbf')];
  if (!shp) throw new UserError(`${file} is one part of a Shapefile. Put the .shp file of the same name beside it`);
  await checkHeader(shp);
  if (!dbf) options.report?.note(`${basename(shp.name)} has no .dbf file beside it, so its lines have no attributes`);
  const crs = await sidecarText(parts.get('.prj'));
  const encoding = options.encoding ?? codePage(await sidecarText(parts.get('.cpg')));
  const deleted = new Set<number>();

  async function* features(shp: Part): AsyncGenerator<Feature> {
    const records = dbf && readRecords(dbf, encoding, options);
    const unequal = new UserError(`${shp.name} and its .dbf file differ in their number of records. Export it again`);
    let id = 0;
    try {
      for await (const geometry of readShapes(shp, options)) {
        id++;
        const { done, value } = (await records?.next()) ?? { value: new Map() };
        if (done) throw unequal;
        if (value) yield featureWith(id, value, () => fromGeoJson(geometry));
        else if (deleted.size < deleted.add(id).size) options.report?.count('deleted records skipped', `feature ${id}`);
      }
      if (records && !(await records.next()).done) throw unequal;
    } finally {
      await records?.return(undefined);
    }
  }
  return { file: shp.name, unit: 'feature', features: () => features(shp), crs: () => crs };
}

async function checkHeader(shp: Part): Promise<void> {
  const header = await firstBytes(shp.read(), HEADER_BYTES);
  if (header.length < HEADER_BYTES || header.readInt32BE(0) !== FILE_CODE) {
    throw new UserError(`${shp.name} is not a Shapefile. Fetch or export it again`);
  }
  if (header.readUInt32BE(24) * 2 > shp.size) throw new UserError(`${shp.name} is cut short. Fetch or export it again`);
}

async function* readShapes(shp: Part, { progress }: TextOptions): AsyncGenerator<unknown> {
  // The library does not handle a stream's error, so the stream just ends early and the error is thrown below.
  let failure: unknown;
  async function* bytes(): AsyncGenerator<Buffer> {
    let bytesRead = 0;
    try {
      for await (const chunk of shp.read()) {
        bytesRead += chunk.length;
        progress?.(`Reading ${basename(shp.name)}`, bytesRead / shp.size);
        yield chunk;
      }
    } catch (error) {
      failure = error;
    }
  }
  const stream = Readable.from(bytes(), { objectMode: false });
  let count = 0;
  try {
    const source = await openShp(stream);
    for (let next = await source.read(); !next.done; next = await source.read(), count++) yield next.value;
  } catch {
    failure ??= new UserError(`${shp.name} feature ${count + 1}: damaged, or not a line. Export the layer again`);
  } finally {
    stream.destroy();
  }
  if (failure) throw failure;
}

function readRecords(dbf: Part, encoding: string | undefined, { report }: TextOptions): ReturnType<typeof readDbf> {
  return readDbf(dbf.name, dbf.read(), (driver) => {
    const decode = fieldDecoder(encoding ?? driver, dbf.name, () => noteWindows1252(dbf.name, report));
    return (bytes) => (isAscii(bytes) ? bytes.toString('latin1') : decode(bytes));
  });
}

async function sidecarText(part: Part | undefined): Promise<string | undefined> {
  return (part && decodeSidecar(await firstBytes(part.read(), MAX_SIDECAR_BYTES))) || undefined;
}

/** A `.cpg` file says `UTF-8`, `1252`, `ANSI 1251`, `88591`, `65001` or the like. */
function codePage(text: string | undefined): string | undefined {
  if (text === undefined || /^(system|ldid.*)$/i.test(text)) return undefined;
  return text
    .replace(/^(ansi|oem)\s+/i, '')
    .replace(/^65001$/, 'utf-8')
    .replace(/^8859-?/, 'iso-8859-');
}
