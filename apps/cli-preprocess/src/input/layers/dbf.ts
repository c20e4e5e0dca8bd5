/** A Shapefile's attributes. The libraries either load the whole table or return records that are marked as deleted. */
import { UserError } from '../../user-error.ts';

const HEADER_BYTES = 32;
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** Code pages by the header's language driver. Windows-1252 is left out, as writers state it for any encoding. */
const DRIVERS = new Map<number, string>([
  [0x01, 'cp437'],
  [0x02, 'cp850'],
  [0x13, 'cp932'],
  [0x26, 'cp866'],
  [0x4d, 'cp936'],
  [0x4e, 'cp949'],
  [0x4f, 'cp950'],
  [0x50, 'cp874'],
  [0x64, 'cp852'],
  [0x65, 'cp866'],
  [0x78, 'cp950'],
  [0x79, 'cp949'],
  [0x7a, 'cp936'],
  [0x7b, 'cp932'],
  [0x7c, 'cp874'],
  [0x7d, 'cp1255'],
  [0x7e, 'cp1256'],
  [0xc8, 'cp1250'],
  [0xc9, 'cp1251'],
  [0xca, 'cp1254'],
  [0xcb, 'cp1253'],
  [0xcc, 'cp1257'],
]);

type Decode = (bytes: Buffer) => string;

interface Field {
  readonly name: string;
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

/** Each record's values by field, or `undefined` for one that is marked as deleted. */
export async function* readDbf(
  file: string,
  stream: AsyncIterable<Buffer>,
  decoderFor: (codePage: string | undefined) => Decode,
): AsyncGenerator<Map<string, string> | undefined> {
  const damaged = new UserError(`${file} is damaged or cut short. Fetch or export it again`);
  let bytes: Buffer = Buffer.alloc(0);
  let table: { fields: Field[]; decode: Decode; recordBytes: number; left: number } | undefined;
  for await (const chunk of stream) {
    bytes = Buffer.concat([bytes, chunk]);
    if (!table) {
      if (bytes.length < HEADER_BYTES || bytes.length < bytes.readUInt16LE(8)) continue;
      const decode = decoderFor(DRIVERS.get(bytes[29]));
      const fields = fieldsOf(bytes.subarray(0, bytes.readUInt16LE(8)), decode);
      table = { fields, decode, recordBytes: bytes.readUInt16LE(10), left: bytes.readUInt32LE(4) };
      if ((fields.at(-1)?.end ?? 1) > table.recordBytes) throw damaged;
      bytes = bytes.subarray(bytes.readUInt16LE(8));
    }
    for (; table.left > 0 && bytes.length >= table.recordBytes; table.left--) {
      yield bytes[0] === DELETED ? undefined : valuesOf(bytes, table.fields, table.decode);
      bytes = bytes.subarray(table.recordBytes);
    }
    if (table.left === 0) return;
  }
  throw damaged;
}

function fieldsOf(header: Buffer, decode: Decode): Field[] {
  const fields: Field[] = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const start = fields.at(-1)?.end ?? 1;
    const name = textOf(header.subarray(at, at + 11), decode);
    fields.push({ name, type: String.fromCharCode(header[at + 11]), start, end: start + header[at + 16] });
  }
  return fields;
}

function valuesOf(record: Buffer, fields: readonly Field[], decode: Decode): Map<string, string> {
  const values = new Map<string, string>();
  for (const { name, type, start, end } of fields) {
    const text = textOf(record.subarray(start, end), decode);
    if (type === 'L') values.set(name, /^[ty]/i.test(text) ? 'true' : /^[fn]/i.test(text) ? 'false' : '');
    // A number is padded with zeros to its field's precision, and is all asterisks where there is none.
    else if (type === 'N' || type === 'F') values.set(name, text.replace(/^\*+$|\.0*$/, ''));
    else values.set(name, text);
  }
  return values;
}

function textOf(bytes: Buffer, decode: Decode): string {
  const zero = bytes.indexOf(0);
  return decode(zero < 0 ? bytes : bytes.subarray(0, zero)).trim();
}
