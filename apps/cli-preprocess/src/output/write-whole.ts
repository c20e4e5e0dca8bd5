import { randomUUID } from 'node:crypto';
import { fstatSync, rmSync } from 'node:fs';
import { realpath, rename, writeFile } from 'node:fs/promises';
import { fileFault, UserError } from '../user-error.ts';
import { isSameFile, statIfThere } from './check-output.ts';

const STANDARD_OUTPUT = 1;

type Chunk = string | Uint8Array;
type Content = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Leaves a file either complete or as it was. A link is followed, and a pipe or a device is written to. */
export async function writeWhole(path: string, content: Content): Promise<void> {
  try {
    if (await isStream(path)) await writeFile(path, content, { flag: 'a' });
    else await replaceFile(await realpath(path).catch(() => path), content);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const fault = code === 'ENOENT' ? 'its folder does not exist' : (fileFault(error) ?? code);
    throw new UserError(`cannot write ${path}: ${fault}`);
  }
}

/** Whether the path is a pipe, a device or standard output, which must be written to and not replaced by a rename. */
async function isStream(path: string): Promise<boolean> {
  const found = await statIfThere(path);
  return found !== undefined && (!found.isFile() || isSameFile(found, fstatSync(STANDARD_OUTPUT, { bigint: true })));
}

async function replaceFile(path: string, content: Content): Promise<void> {
  const draft = `${path}.${randomUUID().slice(0, 8)}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt).once('SIGHUP', interrupt);
  try {
    await writeFile(draft, content, { flush: true });
    await rename(draft, path);
  } catch (error) {
    if (await statIfThere(draft)) discard();
    throw error;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt).off('SIGHUP', interrupt);
  }
}
