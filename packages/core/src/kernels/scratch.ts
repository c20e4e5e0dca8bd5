import { CORE_KERNELS, type CoreKernels } from './core-kernels.ts';
import { WASM_PAGE_BYTES, type WasmMemory } from './kernel-module.ts';

/** One WebAssembly memory that all tables take turns to use, so that a table allocates none of its own. */
export class Scratch {
  private static instance: Scratch | undefined;

  readonly kernels: CoreKernels;
  words: Int32Array;
  /** Names the data that it holds, which its owner need not copy in again. */
  owner: symbol | undefined;

  private readonly memory: WasmMemory;

  /** Has room for at least `words`. There is none without WebAssembly. */
  static withRoomFor(words: number): Scratch | undefined {
    if (!Scratch.instance) {
      const made = CORE_KERNELS.instantiate(1, {});
      Scratch.instance = made && new Scratch(made.exports, made.memory);
    }
    Scratch.instance?.grow(words);
    return Scratch.instance;
  }

  private constructor(kernels: CoreKernels, memory: WasmMemory) {
    this.kernels = kernels;
    this.memory = memory;
    this.words = new Int32Array(memory.buffer);
  }

  private grow(words: number): void {
    if (words <= this.words.length) return;
    this.memory.grow(Math.ceil((4 * (words - this.words.length)) / WASM_PAGE_BYTES));
    this.words = new Int32Array(this.memory.buffer);
  }
}
