import type { Command } from 'commander';
import type { Published } from '../deploy/publish/publish.ts';
import { printLines } from '../output/print.ts';
import { withProgress } from '../output/progress.ts';
import { formatBytes } from '../output/wording.ts';
import { UserError } from '../user-error.ts';
import { storeCommand, storeNamed } from './store-options.ts';

export function publishCommand(): Command {
  return storeCommand('publish', 'verify a snapshot, upload it, and switch a region to it')
    .argument('<snapshot>', 'a file that build wrote')
    .requiredOption('--region <name>', 'the name to publish it under; a region holds one snapshot for each profile')
    .action(publishAction);
}

async function publishAction(path: string, { region, store }: { region: string; store: string }): Promise<void> {
  const [{ isRegionName }, { withSnapshotFile }, { publish }] = await Promise.all([
    import('@starway/formats/internal'),
    import('../input/snapshot-file.ts'),
    import('../deploy/publish/publish.ts'),
  ]);
  if (!isRegionName(region)) {
    const rule = 'up to 64 of a-z, A-Z, 0-9, ".", "_" and "-", starting with a letter or digit';
    throw new UserError(`--region "${region}": the name goes into an HTTP header, so give ${rule}`);
  }
  const target = await storeNamed(store, { mayBeNew: true });
  const published = await withSnapshotFile(path, (file) =>
    withProgress((progress) => publish({ file, path }, region, target, progress)),
  );
  printLines([describe(published, target.name), ...warnOfFormat(published)]);
}

function warnOfFormat({ newFormat, replaced }: Published): string[] {
  if (!newFormat) return [];
  return [
    `This is the store's first snapshot of format version ${newFormat}, which a Worker from an earlier release cannot read.`,
    `If yours is one, deploy the current Worker now${replaced ? ', or run starway rollback until you have' : ''}.`,
  ];
}

function describe({ region, profile, version, bytes, replaced, uploaded }: Published, store: string): string {
  if (!uploaded) return `${region} (${profile}) is already at version ${version} in ${store}`;
  const instead = replaced === version ? 'a damaged copy' : replaced;
  return `Published ${region} (${profile}) to ${store}: version ${version}, ${formatBytes(bytes)}${instead ? `, in place of ${instead}` : ''}`;
}
