/**
 * Bundles osrm-text-instructions with English alone, and embeds its other languages for `loadLanguage` to add.
 * The library itself would build all of them as the Worker starts.
 */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { embed, writeGenerated } from './write-generated.ts';

const require = createRequire(import.meta.url);

const { supportedCodes, instructions, grammars } = require('osrm-text-instructions/languages.js');
const ENGLISH_ALONE = `module.exports = JSON.parse(${JSON.stringify(JSON.stringify({ supportedCodes, instructions: { en: instructions.en }, grammars: {} }))});`;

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
        name: 'English alone',
        setup: ({ onLoad }) => onLoad({ filter: /[\\/]languages\.js$/ }, () => ({ contents: ENGLISH_ALONE })),
      },
    ],
  });
  const others = supportedCodes.map((code: string) => [
    code,
    embed(JSON.stringify([instructions[code], grammars[code]])),
  ]);
  const embedded = `export const EMBEDDED = ${JSON.stringify(Object.fromEntries(others))};\n`;
  const licence = await readFile(require.resolve('osrm-text-instructions/LICENSE.txt'), 'utf8');
  const heading = `// @ts-nocheck\n// Written by scripts/embed-instructions.ts.\n/*! osrm-text-instructions\n${licence}*/\n`;
  await writeGenerated(
    new URL('../src/directions/text-instructions.generated.ts', import.meta.url),
    heading + outputFiles[0].text + embedded,
  );
}
