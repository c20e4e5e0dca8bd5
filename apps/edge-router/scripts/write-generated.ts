import { rename, writeFile } from 'node:fs/promises';
import { deflateRawSync } from 'node:zlib';

/** Writes a file aside and renames it, since another build or a test may be reading the last one. */
export async function writeGenerated(file: URL, contents: string | Uint8Array): Promise<void> {
  const draft = new URL(`${file.href}.${process.pid}`);
  await writeFile(draft, contents);
  await rename(draft, file);
}

/** What `inflateEmbedded`, in src/embedded.ts, reads. */
export function embed(text: string): string {
  return deflateRawSync(text, { level: 9 }).toString('base64');
}
