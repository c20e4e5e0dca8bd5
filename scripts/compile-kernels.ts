/**
 * `compile-kernels.ts FOLDER` compiles the kernels that FOLDER/index.ts exports to WebAssembly, and writes the module
 * to FOLDER/binary.generated.ts. The kernels are ordinary TypeScript, in which every `number` is a 32-bit integer.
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

function sourceOf(path: string): string | null {
  const name = basename(path);
  if (!name.endsWith('.ts')) return null;
  const text = readFileSync(
    name === 'env.ts' ? new URL('kernels/env.ts', import.meta.url) : join(folder, name),
    'utf8',
  );
  return text
    .replaceAll(/\bnumber\b/g, 'i32')
    .replaceAll(/Math\.(min|max)/g, '$1')
    .replaceAll(".ts';", "';");
}

let binary: Uint8Array = new Uint8Array();
const flags = '--outFile kernels.wasm -O3 --runtime stub --importMemory --noExportMemory --noAssert'.split(' ');
const { error, stderr } = await asc.main(['index.ts', ...flags], {
  readFile: sourceOf,
  writeFile(_, contents) {
    binary = contents;
  },
});
if (error) throw new Error(`The kernels in ${folder} do not compile:\n${stderr}`);

// Written aside and renamed, since another build may be reading it.
const draft = join(folder, `binary.generated.${process.pid}`);
const base64 = Buffer.from(binary).toString('base64').replaceAll('=', '');
writeFileSync(draft, `// Written by scripts/compile-kernels.ts.\nexport const BINARY: string = '${base64}';\n`);
renameSync(draft, join(folder, 'binary.generated.ts'));
