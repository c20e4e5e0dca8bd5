/**
 * `compile-kernels.ts FOLDER` compiles the kernels that FOLDER/index.ts exports to WebAssembly, and writes the module
 * to src/kernels/binary.generated.ts. Every `number` in them becomes a 32-bit integer, so a kernel that uses nothing
 * else runs as plain TypeScript too.
 */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The compiler's own types declare AssemblyScript's globals, such as its `console`, in place of Node's. */
interface Compiler {
  main(
    args: string[],
    files: { readFile(path: string): string | null; writeFile(path: string, contents: Uint8Array): void },
  ): Promise<{ error: Error | null; stderr: object }>;
}

const asc: Compiler = await import('assemblyscript/asc' as string);

const [folder] = process.argv.slice(2);
const OUTPUT = 'src/kernels/binary.generated';
const FLAGS = '--outFile kernels.wasm -O3 --runtime stub --importMemory --noExportMemory --noAssert --enable simd';

/** TypeScript has no decorators on functions, so `@inline` is written in a function's comment. */
function sourceOf(path: string): string | null {
  const name = basename(path);
  if (!name.endsWith('.ts')) return null;
  const file = name === 'env.ts' ? new URL('kernels/env.ts', import.meta.url) : join(folder, name);
  return readFileSync(file, 'utf8')
    .replaceAll(/\bnumber\b/g, 'i32')
    .replaceAll(/Math\.(min|max|clz)(32)?/g, '$1')
    .replaceAll(/(\/\*\* @inline\b.*\*\/)\n/g, '$1 @inline\n')
    .replaceAll(".ts';", "';");
}

let binary: Uint8Array = new Uint8Array();
const { error, stderr } = await asc.main(['index.ts', ...FLAGS.split(' '), ...process.argv.slice(3)], {
  readFile: sourceOf,
  writeFile(_, contents) {
    binary = contents;
  },
});
if (error) throw new Error(`The kernels in ${folder} do not compile:\n${stderr}`);

// Written aside and renamed, since another build may be reading it.
const draft = `${OUTPUT}.${process.pid}`;
const base64 = Buffer.from(binary).toString('base64').replaceAll('=', '');
writeFileSync(draft, `// Written by scripts/compile-kernels.ts.\nexport const BINARY: string = '${base64}';\n`);
renameSync(draft, `${OUTPUT}.ts`);
