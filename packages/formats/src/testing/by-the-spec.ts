/** Reads and writes snapshots as docs/snapshot-format.md describes them, with none of this package's code. */
import { crc32 } from 'node:zlib';
import { decodeMulti, encode } from '@msgpack/msgpack';

export const plainColumn = (bin) => [...new Int32Array(Uint8Array.from(bin).buffer)];

export function readPacked(bin) {
  const bytes = Buffer.from(bin);
  const [count, least, baseBytes] = [bytes.readUInt32LE(0), bytes.readInt32LE(4), bytes[8]];
  const blocks = Math.ceil(count / 32);
  const values = [];
  let at = 9 + blocks * (1 + baseBytes);
  for (let block = 0; block < blocks; block++) {
    const width = bytes[9 + block];
    const base = least + (baseBytes && bytes.readUIntLE(9 + blocks + block * baseBytes, baseBytes));
    const bits = BigInt(
      `0x0${Buffer.from(bytes.subarray(at, at + 4 * width))
        .reverse()
        .toString('hex')}`,
    );
    for (let i = 0; i < 32; i++) values.push((base + Number(BigInt.asUintN(width, bits >> BigInt(i * width)))) | 0);
    at += 4 * width;
  }
  if (at !== bytes.length) throw new Error('the blocks do not fill the column');
  return values.slice(0, count);
}

/** The simplest packed column: every block is 32 bits wide. */
export function writePacked(values) {
  const blocks = Math.ceil(values.length / 32);
  const words = new Int32Array(32 * blocks);
  words.set(values);
  const header = Buffer.alloc(9);
  header.writeUInt32LE(values.length);
  return Buffer.concat([header, Buffer.alloc(blocks, 32), Buffer.from(words.buffer)]);
}

/** The header, the directory, and the pages of each section as maps of `bin` values. */
export function takeApart(snapshot) {
  const [header, directory, ...pages] = decodeMulti(snapshot);
  const sections = Object.entries(directory).map(([name, { length }]) => [
    name,
    plainColumn(length).map((bytes) => (bytes > 0 ? pages.shift() : new Uint8Array(0))),
  ]);
  if (pages.length > 0) throw new Error('the directory lists too few pages');
  return { header, directory, sections: Object.fromEntries(sections) };
}

/** The reverse, with new lengths and checksums. A page may also be given as its bytes. */
export function putTogether({ header, directory, sections }) {
  const column = (values) => new Uint8Array(Int32Array.from(values).buffer);
  const listed = { ...directory };
  const body = [];
  for (const [name, maps] of Object.entries(sections)) {
    const pages = maps.map((page) => (page instanceof Uint8Array ? page : encode(page)));
    const offset = body.reduce((sum, page) => sum + page.length, 0);
    const [length, checksum] = [pages.map((page) => page.length), pages.map((page) => crc32(page))].map(column);
    listed[name] = { ...directory[name], offset, length, checksum };
    body.push(...pages);
  }
  const front = Buffer.concat([encode(header), encode(listed)]);
  front.writeUInt32BE(front.length, 31);
  front.writeUInt32BE(crc32(front.subarray(39), crc32(front.subarray(0, 35))), 35);
  return new Uint8Array(Buffer.concat([front, ...body]));
}
