import { constants, deflateRawSync } from 'node:zlib';
import type { WriteOptions } from '@starway/formats/internal';
import type { Progress } from '../output/progress.ts';

export function writeOptions(progress: Progress): WriteOptions {
  return {
    // Columns of numbers repeat in runs, if at all. Looking for nothing else is quick, and needs no
    // hash function, which is where the zlib of one machine differs from that of another.
    deflate: (raw) => deflateRawSync(raw, { strategy: constants.Z_RLE, windowBits: 12, memLevel: 7 }),
    onProgress: (fraction) => progress('Customizing and writing', fraction),
  };
}
