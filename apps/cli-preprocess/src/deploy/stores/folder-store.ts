import { createHash } from 'node:crypto';
import { access, constants, mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { ByteSource } from '@starway/formats';
import { CATALOG_KEY, SNAPSHOT_PREFIX } from '@starway/formats/internal';
import { lock } from 'proper-lockfile';
import { fileSource } from '../../input/snapshot-file.ts';
import { writeWhole } from '../../output/write-whole.ts';
import { UserError } from '../../user-error.ts';
import { readParts } from './read-parts.ts';
import type { Store, StoredObject } from './store.ts';

/** A lock that is not renewed for this long is taken over. A live writer holds it only for one read and one write. */
const STALE_LOCK_MILLISECONDS = 5000;

/**
 * A bucket's objects as plain files. Miniflare's own saved state cannot stand in: it is a database that only one
 * process can have open, so nothing could be published while it was being served.
 */
export class FolderStore implements Store {
  readonly name: string;

  constructor(folder: string) {
    this.name = folder;
  }

  async readCatalog(): Promise<{ text: string; tag: string } | undefined> {
    const text = await readFile(this.pathOf(CATALOG_KEY), 'utf8').catch(unlessAbsent);
    return text === undefined ? undefined : { text, tag: createHash('sha256').update(text).digest('hex') };
  }

  async swapCatalog(text: string, tag: string | undefined): Promise<boolean> {
    await mkdir(this.name, { recursive: true });
    // The lock would try for half a minute before it reported a folder that cannot be written.
    await access(this.name, constants.W_OK);
    const release = await this.lockCatalog();
    try {
      if ((await this.readCatalog())?.tag !== tag) return false;
      await writeWhole(this.pathOf(CATALOG_KEY), text);
      return true;
    } finally {
      await release();
    }
  }

  async list(): Promise<StoredObject[]> {
    const objects: StoredObject[] = [];
    for (const name of (await readdir(this.pathOf(SNAPSHOT_PREFIX)).catch(unlessAbsent)) ?? []) {
      const key = SNAPSHOT_PREFIX + name;
      const file = await stat(this.pathOf(key)).catch(unlessAbsent);
      if (file?.isFile()) objects.push({ key, bytes: file.size, stamp: `${file.size} ${file.ctimeMs}` });
    }
    return objects;
  }

  source(key: string): ByteSource {
    return fileSource(this.pathOf(key));
  }

  async upload(key: string, source: ByteSource, bytes: number, onProgress: (fraction: number) => void): Promise<void> {
    await mkdir(this.pathOf(SNAPSHOT_PREFIX), { recursive: true });
    await writeWhole(this.pathOf(key), readParts(source, bytes, onProgress));
  }

  delete(key: string): Promise<void> {
    return rm(this.pathOf(key), { force: true });
  }

  private pathOf(key: string): string {
    return join(this.name, key);
  }

  private async lockCatalog(): Promise<() => Promise<void>> {
    const retries = { retries: 300, minTimeout: 10, maxTimeout: 100, randomize: true };
    return lock(this.pathOf(CATALOG_KEY), { realpath: false, stale: STALE_LOCK_MILLISECONDS, retries }).catch(
      (error: NodeJS.ErrnoException) => {
        throw error.code === 'ELOCKED'
          ? new UserError(`${this.name}: another command keeps the catalog locked`)
          : error;
      },
    );
  }
}

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}
