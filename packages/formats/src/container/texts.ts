import type { Columns } from './deflated-columns.ts';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The strings of a page, decoded when they are asked for. */
export class Texts {
  readonly first: Int32Array;
  readonly utf8: Uint8Array;

  constructor(columns: Columns, count?: number) {
    this.first = columns.offsets('textBytes', count);
    this.utf8 = columns.uint8('text', this.first.at(-1));
  }

  at(index: number): string {
    const [start, end] = [this.first[index], this.first[index + 1]];
    return start === end ? '' : decoder.decode(this.utf8.subarray(start, end));
  }
}
