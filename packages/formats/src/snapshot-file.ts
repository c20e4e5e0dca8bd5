import { type ByteSource, readChecked } from './byte-source.ts';
import { type Front, readFront } from './container/front.ts';
import { ensure } from './snapshot-error.ts';

/** A snapshot's source, with its header and directory read. */
export interface SnapshotFile {
  readonly source: ByteSource;
  readonly front: Front;
}

export async function openFile(source: ByteSource, firstReadBytes?: number): Promise<SnapshotFile> {
  return { source, front: await readFront({ source }, firstReadBytes) };
}

/** The number of pages and of bytes in each section. */
export function sectionSizes({ front }: SnapshotFile): Record<string, { pages: number; bytes: number }> {
  const sizes = [...front.sections].map(([name, { offset }]) => [
    name,
    { pages: offset.length - 1, bytes: offset[offset.length - 1] - offset[0] },
  ]);
  return Object.fromEntries(sizes);
}

/** Returns the size of the file, having checked that it ends where its directory says. */
export async function checkLength(file: SnapshotFile): Promise<number> {
  const end = Object.values(sectionSizes(file)).reduce((sum, section) => sum + section.bytes, file.front.bytes);
  await readChecked(file.source, end - 1, 2, ({ length }) => {
    ensure(length === 1, `it is ${length === 0 ? 'shorter' : 'longer'} than the ${end} bytes that its directory lists`);
  });
  return end;
}
