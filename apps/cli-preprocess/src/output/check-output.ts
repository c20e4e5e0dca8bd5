import type { BigIntStats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '../user-error.ts';

/** Refuses an output path that cannot be written or that is one of the inputs, before minutes of work are done. */
export async function checkOutput(output: string | undefined, inputs: readonly (string | undefined)[]): Promise<void> {
  if (output === undefined) return;
  if (output === '' || output === '-') throw new UserError(`cannot write to "${output}": name a file`);
  const refusal = (fault: string): UserError => new UserError(`cannot write ${output}: ${fault}`);
  if (!(await statIfThere(dirname(output)))?.isDirectory()) throw refusal('its folder does not exist');
  const target = await statIfThere(output);
  if (target?.isDirectory() || output.endsWith('/')) throw refusal('it is a folder; name a file');
  for (const input of inputs) {
    const source = input === undefined ? undefined : await statIfThere(input);
    if (target && source && isSameFile(target, source)) throw refusal('it is an input; name another file');
  }
}

export function statIfThere(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/**
 * Compares inodes, because links and case-insensitive disks give a file several names. Some disks give inode 0 to all.
 */
export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}
