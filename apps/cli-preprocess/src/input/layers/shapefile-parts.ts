/** Finds the files of one Shapefile, side by side or in a zip, whatever the case of their extensions. */
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import { UserError } from '../../user-error.ts';
import { checkUnpackedSize, fileSize } from '../text/bytes.ts';
import { quote } from '../text/read-text.ts';

const MAX_ENTRIES = 10_000;

export interface Part {
  /** Its name in messages. */
  readonly name: string;
  readonly size: number;
  read(): AsyncIterable<Buffer>;
}

/** By extension, in lower case and with its dot. */
export type Parts = ReadonlyMap<string, Part>;

const stemOf = (path: string): string => path.slice(0, path.length - extname(path).length).toLowerCase();

export async function looseParts(file: string): Promise<Parts> {
  const parts = new Map<string, Part>();
  const own = basename(file);
  for (const name of await readdir(dirname(file))) {
    const extension = extname(name).toLowerCase();
    if (stemOf(name) !== stemOf(own) || !/^\.(shp|dbf|prj|cpg)$/.test(extension)) continue;
    // Where two layers' names differ only in case, the file whose case matches is preferred.
    if (parts.has(extension) && !name.startsWith(basename(own, extname(own)))) continue;
    const path = join(dirname(file), name);
    parts.set(extension, { name: path, size: await fileSize(path), read: () => createReadStream(path) });
  }
  return parts;
}

export async function zippedParts(file: string, layer: string | undefined): Promise<Parts> {
  const entries = await listZip(file);
  const stem = stemOf(chooseShapefile(file, [...entries.keys()], layer));
  const parts = new Map<string, Part>();
  for (const [path, entry] of entries) {
    if (stemOf(path) !== stem) continue;
    const name = `${file}: ${quote(path)}`;
    checkUnpackedSize(name, entry.compressedSize, entry.uncompressedSize);
    parts.set(extname(path).toLowerCase(), { name, size: entry.uncompressedSize, read: () => readEntry(file, entry) });
  }
  return parts;
}

function chooseShapefile(file: string, paths: readonly string[], layer: string | undefined): string {
  if (paths.includes('xl/workbook.xml') || paths.includes('content.xml')) {
    throw new UserError(`${file} is a spreadsheet's workbook. Save the sheet as CSV`);
  }
  const all = paths.filter((path) => /\.shp$/i.test(path) && !basename(path).startsWith('._'));
  if (all.length === 0) throw new UserError(`${file} holds no Shapefile. Unpack it, and name the network's file`);
  const wanted = layer?.toLowerCase().replace(/\.shp$/, '');
  const isWanted = (path: string): boolean =>
    wanted === undefined
      ? all.length === 1 || /(?<!rail_?)road|street/i.test(basename(path))
      : [stemOf(path), stemOf(basename(path))].includes(wanted);
  const chosen = all.filter(isWanted);
  if (chosen.length === 1) return chosen[0];
  throw new UserError(`${file} holds ${all.slice(0, 30).map(quote).join(', ')}. Choose one with --layer`);
}

function unreadable(file: string, error: unknown): UserError {
  return new UserError(`cannot unpack ${file}: ${quote((error as Error).message)}. Fetch it again, or unpack it first`);
}

async function listZip(file: string): Promise<Map<string, yauzl.Entry>> {
  try {
    const zip = await yauzl.openPromise(file);
    if (zip.entryCount > MAX_ENTRIES) {
      zip.close();
      throw new Error(`more than the limit of ${MAX_ENTRIES} files`);
    }
    const entries = new Map<string, yauzl.Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
    return entries;
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** yauzl checks an entry's size, but not its checksum, so that is checked here. */
async function* readEntry(file: string, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  const zip = await yauzl.openPromise(file, { autoClose: false });
  try {
    let checksum = 0;
    let held: Buffer | undefined;
    // The last chunk is held back until the checksum is checked, because a reader may stop as soon as it has it.
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      if (held) yield held;
      held = chunk;
      checksum = crc32.buf(chunk, checksum);
    }
    if (checksum >>> 0 !== entry.crc32) throw new Error('its checksum is wrong');
    if (held) yield held;
  } catch (error) {
    throw unreadable(file, error);
  } finally {
    zip.close();
  }
}
