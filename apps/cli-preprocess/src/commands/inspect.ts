import { Command } from 'commander';
import { describeSnapshot, fact } from '../output/describe-snapshot.ts';
import { printLines } from '../output/print.ts';
import { counted, formatBytes } from '../output/wording.ts';

export function inspectCommand(): Command {
  return new Command('inspect')
    .description('describe a snapshot')
    .argument('<snapshot>', 'a file that build wrote')
    .option('--json', 'print JSON')
    .action(inspect);
}

async function inspect(path: string, { json }: { json?: boolean }): Promise<void> {
  const [{ checkLength, sectionSizes }, { withSnapshotFile }] = await Promise.all([
    import('@starway/formats/internal'),
    import('../input/snapshot-file.ts'),
  ]);
  await withSnapshotFile(path, async (file) => {
    const { info, bytes: frontBytes } = file.front;
    const sections = sectionSizes(file);
    const bytes = await checkLength(file);
    if (json) return console.log(JSON.stringify({ ...info, bytes, frontBytes, sections }, null, 2));
    printLines([
      fact('Snapshot', `format version ${info.version}, ${formatBytes(bytes)}`),
      ...describeSnapshot(info),
      ...Object.entries(sections).map(([name, size]) =>
        fact(`  ${name}`, `${formatBytes(size.bytes)} in ${counted(size.pages, 'page')}`),
      ),
    ]);
  });
}
