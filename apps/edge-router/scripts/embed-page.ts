/** Bundles page/ with MapLibre into a module of strings, so that the Worker needs no CDN or assets binding. */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { embed, writeGenerated } from './write-generated.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

interface Asset {
  readonly name: string;
  readonly type: string;
  readonly deflated: string;
}

const inPage = (name: string): URL => new URL(`../page/${name}`, import.meta.url);
const inMapLibre = (name: string): URL => new URL(name, import.meta.resolve('maplibre-gl/package.json'));

export async function embedPage(): Promise<void> {
  const worker = toAsset('maplibre-worker.js', await bundle(inMapLibre('dist/maplibre-gl-worker.mjs')));
  const linked = {
    'main.js': await bundle(inPage('main.ts'), { MAPLIBRE_WORKER: JSON.stringify(worker.name) }),
    'page.css': await bundle(inPage('styles/page.css')),
    'icon.svg': await readFile(inPage('icon.svg'), 'utf8'),
    'maplibre-licence.txt': await readFile(inMapLibre('LICENSE.txt'), 'utf8'),
  };
  const assets = [worker];
  let page = await readFile(inPage('index.html'), 'utf8');
  for (const [name, text] of Object.entries(linked)) {
    const asset = toAsset(name, text);
    assets.push(asset);
    page = page.replaceAll(`{root}map/${name}`, `{root}map/${asset.name}`);
  }

  const source = `// Written by scripts/embed-page.ts.
export const PAGE: string = ${JSON.stringify(page)};
export const ASSETS: readonly { name: string; type: string; deflated: string }[] = ${JSON.stringify(assets)};
`;
  await writeGenerated(new URL('../src/map/page.generated.ts', import.meta.url), source);
}

async function bundle(entry: URL, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    // MapLibre's package says that it has no side effects, which are all that its worker is for.
    ignoreAnnotations: true,
    define,
  });
  return outputFiles[0].text;
}

/** The name holds a digest of the text, so that it can be cached for good. */
function toAsset(name: string, text: string): Asset {
  const extension = extname(name);
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 12);
  return {
    name: name.replace(extension, `.${digest}${extension}`),
    type: `${TYPES[extension]}; charset=utf-8`,
    deflated: embed(text),
  };
}
