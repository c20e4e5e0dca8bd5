/**
 * The memory that the kernels in this folder work on, when they run as plain TypeScript. The build compiles the same
 * kernels to WebAssembly, with scripts/kernels/env.ts in place of this file and every `number` a 32-bit integer.
 */
import { failWith } from './fault-messages.ts';

let memory: DataView = new DataView(new ArrayBuffer(0));

export function useMemory(view: DataView): void {
  memory = view;
}

/** A little-endian 32-bit integer, at any address. */
export function read(address: number): number {
  return memory.getInt32(address, true);
}

export function readByte(address: number): number {
  return memory.getUint8(address);
}

export function write(address: number, value: number): void {
  memory.setInt32(address, value, true);
}

export function isIndex(value: number, count: number): boolean {
  return value >= 0 && value < count;
}

/** Throws the error for one of the numbers in faults.ts. */
export function fail(fault: number): void {
  failWith(fault);
}
