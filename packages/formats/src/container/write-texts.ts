import { bytes, type ColumnMap, numbers } from './write-deflated.ts';

const encoder = new TextEncoder();

/** The UTF-8 of some strings end to end, and the size of each. */
export function encodeTexts(texts: readonly string[]): { sizes: number[]; utf8: Uint8Array } {
  const all = new Uint8Array(3 * texts.reduce((sum, text) => sum + text.length, 0));
  let end = 0;
  const sizes = texts.map((text) => {
    const written = text === '' ? 0 : encoder.encodeInto(text, all.subarray(end)).written;
    end += written;
    return written;
  });
  return { sizes, utf8: all.subarray(0, end) };
}

/** A list of strings as two deflated columns. */
export function textColumns(texts: readonly string[]): ColumnMap {
  const { sizes, utf8 } = encodeTexts(texts);
  return { textBytes: numbers(sizes), text: bytes(utf8) };
}
