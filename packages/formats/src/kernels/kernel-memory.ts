import { KernelModule, type WasmMemory } from '@starway/core/internal';
import { BINARY } from './binary.generated.ts';
import { useMemory } from './env.ts';
import { failWith } from './fault-messages.ts';
import * as plain from './index.ts';

export type Kernels = typeof plain;

export const PAGE_KERNELS: KernelModule<Kernels> = new KernelModule(BINARY);

const WASM_PAGE_BYTES = 2 ** 16;

/** Memory that can grow, with the kernels that work on it: in WebAssembly where there is that, and otherwise plain. */
export class KernelMemory {
  /** Both are replaced when the memory grows. */
  bytes: Uint8Array;
  view: DataView;

  private readonly wasm: WasmMemory | undefined;
  private readonly compiled: Kernels | undefined;

  constructor(size: number) {
    const instance = PAGE_KERNELS.instantiate(Math.ceil(size / WASM_PAGE_BYTES), { fail: failWith });
    this.wasm = instance?.memory;
    this.compiled = instance?.exports;
    this.bytes = new Uint8Array(this.wasm?.buffer ?? new ArrayBuffer(size));
    this.view = new DataView(this.bytes.buffer);
  }

  /** Call a kernel straight from here, since the plain ones work on whichever memory asked last. */
  get kernels(): Kernels {
    if (this.compiled) return this.compiled;
    useMemory(this.view);
    return plain;
  }

  grow(size: number): void {
    const { wasm, bytes } = this;
    if (size <= bytes.length) return;
    wasm?.grow(Math.ceil((size - bytes.length) / WASM_PAGE_BYTES));
    this.bytes = new Uint8Array(wasm?.buffer ?? new ArrayBuffer(size));
    this.view = new DataView(this.bytes.buffer);
    if (!wasm) this.bytes.set(bytes);
  }
}
