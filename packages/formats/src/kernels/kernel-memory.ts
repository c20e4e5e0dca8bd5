import { CORE_KERNELS, KernelModule, WASM_PAGE_BYTES, type WasmMemory } from '@starway/core/internal';
import { BINARY } from './binary.generated.ts';
import { useMemory } from './env.ts';
import { failWith } from './fault-messages.ts';
import { OUT_OF_RANGE } from './faults.ts';
import * as plain from './index.ts';

export type Kernels = typeof plain;

const PAGE_KERNELS: KernelModule<Kernels> = new KernelModule(BINARY);

/** Every module that a Worker needs, by the name of its file. */
export const KERNEL_MODULES: Readonly<Record<string, KernelModule<unknown>>> = {
  'core.wasm': CORE_KERNELS,
  'pages.wasm': PAGE_KERNELS,
};

/** Memory that can grow, with the kernels that work on it: in WebAssembly where there is that, and otherwise plain. */
export class KernelMemory {
  /** Both are replaced when the memory grows. */
  bytes: Uint8Array;
  view: DataView;

  private readonly wasm: WasmMemory | undefined;
  private readonly compiled: Kernels | undefined;

  constructor(size: number) {
    const instance = PAGE_KERNELS.instantiate(Math.ceil(size / WASM_PAGE_BYTES), { throwFault: failWith });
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

  /** The kernel of that name, written out so that V8 can inline it. A call into WebAssembly takes three times as long. */
  valueAt(page: number, column: number, index: number): number {
    const { view } = this;
    if (index >>> 0 >= view.getInt32(page + 8 * column, true)) failWith(OUT_OF_RANGE);
    const block = page + view.getInt32(page + 8 * column + 4, true) + 8 * (index >> 5);
    const place = view.getInt32(block, true);
    const width = place & 63;
    const bit = (index & 31) * width;
    const bits = view.getInt32(page + (place >> 6) + (bit >> 3), true) >> (bit & 7);
    return (view.getInt32(block + 4, true) + (bits & (~(-1 << width) | -(width >> 5)))) | 0;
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
