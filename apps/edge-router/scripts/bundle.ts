/**
 * Bundles the Worker from its sources, in two forms that differ in how they get their WebAssembly:
 *
 * - dist/deploy/worker.js imports its .wasm files, the one way that Cloudflare promises. It is served and deployed.
 * - dist/worker.js is a single file, which compiles its embedded copy as it starts.
 */
import { mkdir } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { KERNEL_MODULES } from '@starway/formats/internal';
import { type BuildOptions, build } from 'esbuild';
import './generate.ts';
import { writeGenerated } from './write-generated.ts';

const ROOT = new URL('..', import.meta.url);
const FILES = Object.keys(KERNEL_MODULES);
const WITH_IMPORTED_KERNELS = `import { KERNEL_MODULES } from '@starway/formats/internal';
import { startWorker } from './src/start-worker.ts';
${FILES.map((file, i) => `import module${i} from './${file}'; KERNEL_MODULES['${file}'].provide(module${i});`).join('\n')}
export default startWorker();`;

async function bundle(outfile: string, entry: BuildOptions): Promise<void> {
  const { outputFiles = [] } = await build({
    ...entry,
    outfile,
    absWorkingDir: fileURLToPath(ROOT),
    bundle: true,
    // A fifth less time to start. The source map gives a stack trace its names again.
    minify: true,
    sourcemap: true,
    sourcesContent: false,
    write: false,
    format: 'esm',
    // Licence comments at the very end would make publint take the bundle for CommonJS.
    legalComments: 'inline',
    target: 'es2024',
    conditions: ['starway-source', 'workerd', 'worker'],
    external: ['cloudflare:*', '*.wasm'],
  });
  for (const { path, contents } of outputFiles) await writeGenerated(pathToFileURL(path), contents);
}

await mkdir(new URL('dist/deploy', ROOT), { recursive: true });
for (const file of FILES) await writeGenerated(new URL(`dist/deploy/${file}`, ROOT), KERNEL_MODULES[file].binary);
await Promise.all([
  bundle('dist/worker.js', { entryPoints: ['src/worker.ts'] }),
  bundle('dist/deploy/worker.js', { stdin: { contents: WITH_IMPORTED_KERNELS, resolveDir: fileURLToPath(ROOT) } }),
]);
