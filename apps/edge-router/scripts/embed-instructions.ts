/**
 * Bundles osrm-text-instructions with its languages as JSON text, each parsed when it is first used. The library
 * itself would build all of them as the Worker starts.
 */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeGenerated } from './write-generated.ts';

const require = createRequire(import.meta.url);

/** The languages are not enumerable, because the library reads every enumerable one when it makes its compiler. */
const LAZY = `function lazy(texts) {
  const table = {};
  for (const code in texts) {
    let parsed;
    Object.defineProperty(table, code, { get: () => (parsed ??= JSON.parse(texts[code])) });
  }
  return table;
}`;

function lazyLanguages(): string {
  const { supportedCodes, instructions, grammars } = require('osrm-text-instructions/languages.js');
  const lazy = (table: object): string =>
    `lazy(${JSON.stringify(Object.fromEntries(Object.entries(table).map(([code, data]) => [code, JSON.stringify(data)])))})`;
  const members = `supportedCodes: ${JSON.stringify(supportedCodes)}, instructions: ${lazy(instructions)}, grammars: ${lazy(grammars)}`;
  return `${LAZY}\nmodule.exports = { ${members} };`;
}

export async function embedInstructions(): Promise<void> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { default as createCompiler } from 'osrm-text-instructions';
        export { default as languages } from 'osrm-text-instructions/languages.js';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    plugins: [
      {
        name: 'lazy languages',
        setup: ({ onLoad }) => onLoad({ filter: /[\\/]languages\.js$/ }, () => ({ contents: lazyLanguages() })),
      },
    ],
  });
  const licence = await readFile(require.resolve('osrm-text-instructions/LICENSE.txt'), 'utf8');
  const heading = `// @ts-nocheck\n// Written by scripts/embed-instructions.ts.\n/*! osrm-text-instructions\n${licence}*/\n`;
  await writeGenerated(
    new URL('../src/directions/text-instructions.generated.ts', import.meta.url),
    heading + outputFiles[0].text,
  );
}
