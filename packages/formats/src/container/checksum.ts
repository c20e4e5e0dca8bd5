import { CRC_TABLE_BYTES } from '../kernels/crc32.ts';
import { KernelMemory } from '../kernels/kernel-memory.ts';

const MEMORY_BYTES = 2 ** 16;
const CHUNK_BYTES = MEMORY_BYTES - CRC_TABLE_BYTES;

let memory: KernelMemory | undefined;

/** zlib's CRC-32, as a signed number. It is a kernel because every byte that a new isolate reads passes through it. */
export function checksumOf(bytes: Uint8Array, seed = 0): number {
  if (!memory) {
    memory = new KernelMemory(MEMORY_BYTES);
    memory.kernels.fillCrcTables();
  }
  let crc = seed;
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = bytes.subarray(start, start + CHUNK_BYTES);
    memory.bytes.set(chunk, CRC_TABLE_BYTES);
    crc = memory.kernels.crc32(crc, CRC_TABLE_BYTES, CRC_TABLE_BYTES + chunk.length);
  }
  return crc;
}
