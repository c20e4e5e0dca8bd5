/**
 * Loads WebAssembly kernels. Every kernel has a plain TypeScript form, which runs wherever this finds no module:
 * in React Native, under a strict content policy, or when the address space for another memory has run out.
 */

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The one platform API that the core names, and only after testing for it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
  Memory: new (limits: { initial: number }) => WasmMemory;
};

export const WASM_PAGE_BYTES: number = 2 ** 16;

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** One module, compiled on first use from the bytes that the build embeds. */
export class KernelModule<Exports> {
  private readonly base64: string;
  /** `null` once compiling has failed. */
  private module: object | null | undefined;

  constructor(base64: string) {
    this.base64 = base64;
  }

  get binary(): Uint8Array {
    return fromBase64(this.base64);
  }

  /** Takes the module from a platform that compiles it itself, as Workers do with an imported `.wasm` file. */
  provide(module: object): void {
    this.module = module;
  }

  /** Returns whether there is a module. A Worker may compile only while it starts, so it calls this then. */
  compile(): boolean {
    if (typeof WebAssembly === 'undefined') return false;
    try {
      if (this.module === undefined) this.module = new WebAssembly.Module(this.binary);
    } catch {
      this.module = null;
    }
    return this.module !== null;
  }

  /** An instance with a new memory of `pages` × 64 KiB, or `undefined` where there can be none. */
  instantiate(pages: number, imports: object): { exports: Exports; memory: WasmMemory } | undefined {
    if (!this.compile()) return undefined;
    try {
      const memory = new WebAssembly.Memory({ initial: pages });
      const { exports } = new WebAssembly.Instance(this.module as object, { env: { ...imports, memory } });
      return { exports: exports as Exports, memory };
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

function fromBase64(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((6 * text.length) / 8));
  for (let i = 0, bits = 0; i < text.length; i++) {
    bits = (bits << 6) | BASE64.indexOf(text[i]);
    if (i % 4 > 0) bytes[i - 1 - (i >> 2)] = bits >> (6 - 2 * (i % 4));
  }
  return bytes;
}
