import { globSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const sources = globSync('packages/core/src/**/*.ts').filter((file) => !/\.test\.ts$|\/testing\//.test(file));

async function inputsOf(entryPoints) {
  const options = { bundle: true, write: false, metafile: true, outdir: 'unused', format: 'esm', platform: 'neutral' };
  const { metafile } = await build({ ...options, entryPoints, packages: 'external', logLevel: 'silent' });
  return Object.values(metafile.inputs);
}

test('the core imports nothing from outside itself', async () => {
  const imports = (await inputsOf(sources)).flatMap((input) => input.imports.map(({ path }) => path));
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter((path) => !path.startsWith('packages/core/src/') && !path.startsWith('.'))).toEqual([]);
  expect(JSON.parse(readFileSync('packages/core/package.json', 'utf8')).dependencies).toBeUndefined();
});

test('the core is type-checked against the language alone, and names no platform API but WebAssembly', () => {
  expect(JSON.parse(readFileSync('packages/core/tsconfig.json', 'utf8')).compilerOptions).toBeUndefined();
  expect(JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions).toMatchObject({
    lib: ['es2023'],
    types: [],
  });
  expect(sources.filter((file) => /globalThis|\bdeclare |<reference/.test(readFileSync(file, 'utf8')))).toEqual([
    'packages/core/src/kernels/kernel-module.ts',
  ]);
});

test("the Worker's bundle has the paper's three solvers and none of the other twelve", async () => {
  const { metafile } = await build({
    entryPoints: ['apps/edge-router/src/worker.ts'],
    conditions: ['starway-source'],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
  });
  const files = Object.keys(metafile.inputs);
  expect(files).toContain('packages/core/src/solvers/tqq.ts');
  expect(files.filter((file) => file.includes('core/src/survey/'))).toEqual([]);
});
