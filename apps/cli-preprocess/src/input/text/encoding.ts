import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UserError } from '../../user-error.ts';

/** Turns a file's bytes into text, a chunk at a time. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** Thrown where a file turns out to be UTF-8 only in part. */
export class MixedEncoding extends Error {
  /** The chunk's text before the first byte that is in another encoding. */
  readonly before: string;

  constructor(before: string) {
    super('not UTF-8');
    this.before = before;
  }
}

const WINDOWS_1252 = 'windows-1252';

const BYTE_ORDER_MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** A decoder for an encoding that `source`, such as a flag or a `.cpg` file, has named. */
export function namedDecoder(encoding: string, source: string): Decoder {
  // Files labelled Latin-1 are Windows-1252 in practice, which is also how browsers read them.
  if (/^(iso.?8859.?1|latin.?1|ansi)$/i.test(encoding)) return iconv.getDecoder(WINDOWS_1252);
  if (iconv.encodingExists(encoding)) return iconv.getDecoder(encoding);
  throw new UserError(
    `${source}: unknown encoding "${encoding}". Give --encoding a name such as utf-8 or ${WINDOWS_1252}`,
  );
}

/** The encoding that a file's first bytes prove, by a byte-order mark or by the zero bytes of UTF-16. */
export function evidentEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex));
  if (marked) return marked[1];
  const zeros = [0, 0];
  const length = Math.min(head.length, 1024);
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 8 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  return zeros[0] > length / 8 && zeros[1] < zeros[0] / 8 ? 'utf-16be' : undefined;
}

/** The encoding in an XML declaration. Unicode ones are ignored, as editors keep them when they change the encoding. */
export function declaredEncoding(head: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1', 0, 256))?.[1];
  return name && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(name) ? name : undefined;
}

/** The text of a small file that goes with another, such as a `.prj` file. */
export function decodeSidecar(bytes: Buffer): string {
  return iconv.decode(bytes, evidentEncoding(bytes) ?? 'utf-8').trim();
}

/** Decodes the fields of a binary table. With no encoding named, each is UTF-8 if it can be, or else Windows-1252. */
export function fieldDecoder(
  encoding: string | undefined,
  file: string,
  onWindows1252: () => void,
): (bytes: Buffer) => string {
  if (encoding !== undefined && !/^utf-?8$/i.test(encoding)) {
    const decoder = namedDecoder(encoding, file);
    return (bytes) => decoder.write(bytes) + (decoder.end() ?? '');
  }
  return (bytes) => {
    if (isUtf8(bytes)) return bytes.toString('utf8');
    // A field's width may cut its last character in two.
    const whole = bytes.subarray(0, startOfLastCharacter(bytes));
    if (isUtf8(whole) && (encoding !== undefined || !isAscii(whole))) return whole.toString('utf8');
    onWindows1252();
    return iconv.decode(bytes, WINDOWS_1252);
  };
}

/** Reads UTF-8, unless the first bytes beyond ASCII are mostly not that: then the file is taken for Windows-1252. */
export class GuessingDecoder implements Decoder {
  private found: 'ascii' | 'utf-8' | typeof WINDOWS_1252 = 'ascii';
  private held: Buffer = Buffer.alloc(0);
  private readonly onWindows1252: () => void;

  constructor(onWindows1252: () => void) {
    this.onWindows1252 = onWindows1252;
  }

  write(chunk: Buffer): string {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    const end = startOfLastCharacter(bytes);
    this.held = bytes.subarray(end);
    return this.decode(bytes.subarray(0, end));
  }

  end(): string {
    return this.decode(this.held);
  }

  private decode(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (this.found !== WINDOWS_1252 && isUtf8(bytes)) {
      this.found = 'utf-8';
      return bytes.toString('utf8');
    }
    const text = bytes.toString('utf8');
    const faults = text.match(/\ufffd/g)?.length ?? 0;
    const valid = (text.match(/\P{ASCII}/gu)?.length ?? 0) - faults;
    // Two letters of Windows-1252 can spell a character of UTF-8 by chance, but that is rare.
    if (this.found === 'utf-8' || (valid >= faults && (this.found === 'ascii' || valid > 2))) {
      throw new MixedEncoding(text.slice(0, text.search(this.found === WINDOWS_1252 ? /\P{ASCII}/u : /\ufffd/)));
    }
    if (this.found === 'ascii') this.onWindows1252();
    this.found = WINDOWS_1252;
    return iconv.decode(bytes, WINDOWS_1252);
  }
}

/** Where a UTF-8 character starts that may go on in the next chunk, or else the end. */
function startOfLastCharacter(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
