/**
 * Builds and serves real extracts, and compares their routes with recorded answers and with the map's traffic rules.
 *
 *     STARWAY_DATA=FOLDER node scripts/audit.ts [porto.car liechtenstein …]
 *
 * With no names it takes every file in FOLDER/answers. It needs `osmium`.
 */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dataFile, starway } from '../apps/cli-preprocess/src/testing/cli.ts';
import { serveSnapshots } from '../test/harness/server.ts';

const MAX_UNANSWERED_SHARE = 0.005;
const DURATION_RATIO = { least: 0.8, most: 1.2 };
/** The least share of pairs whose length is within 10%. It is a mean over all extracts, so only a full run tests it. */
const MEAN_AGREEMENT: Record<string, number> = { car: 0.87, bike: 0.72, foot: 0.95 };

interface Summary {
  readonly pairs: number;
  readonly unanswered: number;
  readonly illegal: number;
  readonly lengthWithin10Percent: number;
  readonly medianDurationRatio: number;
}

interface Result extends Summary {
  readonly extract: string;
  readonly profile: string;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function chooseAnswers(names: readonly string[]): string[] {
  const files = readdirSync(dataFile('answers')).filter((file) => file.endsWith('.json'));
  if (names.length === 0) return files;
  return names.flatMap((name) => {
    const named = files.filter((file) => `${file}.`.startsWith(`${basename(name)}.`));
    return named.length > 0 ? named : fail(`No answers for ${name}. There are: ${files.join(', ')}`);
  });
}

async function auditAnswers(file: string, folder: string): Promise<Result> {
  const { audit } = await import(pathToFileURL(dataFile('tools/audit-routes.mjs')).href);
  const [extract, profile] = file.split('.');
  const inputName = readdirSync(dataFile('data/osm')).find((name) => name.startsWith(`${extract}.`));
  if (!inputName) throw new Error(`${file} has no extract in ${dataFile('data/osm')}`);
  const input = dataFile(`data/osm/${inputName}`);
  const snapshot = join(folder, `${extract}.starway`);
  const build = await starway(['build', input, '--profile', profile, '--output', snapshot]);
  if (build.code !== 0) throw new Error(build.stderr);

  const server = await serveSnapshots([snapshot]);
  try {
    const answers = JSON.parse(readFileSync(dataFile(`answers/${file}`), 'utf8'));
    const { faults, summary } = await audit(server.url, input, answers);
    for (const { kind, detail, path } of faults.slice(0, 5)) console.error(`${file}: ${kind}: ${detail}: ${path}`);
    return { extract, profile, ...summary };
  } finally {
    await server.stop();
  }
}

function shortfalls({ extract, profile, pairs, unanswered, illegal, medianDurationRatio: ratio }: Result): string[] {
  const found: string[] = [];
  if (illegal > 0) found.push(`${illegal} illegal routes`);
  if (unanswered >= MAX_UNANSWERED_SHARE * pairs) found.push(`${unanswered} of ${pairs} pairs unanswered`);
  if (!(ratio >= DURATION_RATIO.least && ratio <= DURATION_RATIO.most)) found.push(`median duration ratio ${ratio}`);
  return found.map((text) => `${extract} by ${profile}: ${text}`);
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const printRow = (...cells: readonly (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

if (!process.env.STARWAY_DATA) {
  console.log('Skipped, because STARWAY_DATA is not set: the audit of routes');
  process.exit(0);
}
const names = process.argv.slice(2);
const files = chooseAnswers(names);
const folder = mkdtempSync(join(tmpdir(), 'starway-audit-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const results: Result[] = [];
printRow('Extract', 'Profile', 'Illegal', 'Unanswered', 'Length within 10%', 'Median duration ratio');
printRow(...Array(6).fill('---'));
for (const file of files) {
  const result = await auditAnswers(file, folder);
  const { extract, profile, illegal, unanswered, lengthWithin10Percent, medianDurationRatio } = result;
  printRow(extract, profile, illegal, unanswered, percent(lengthWithin10Percent), medianDurationRatio.toFixed(2));
  results.push(result);
}

const failures = results.flatMap(shortfalls);
for (const [profile, least] of names.length === 0 ? Object.entries(MEAN_AGREEMENT) : []) {
  const shares = results.filter((result) => result.profile === profile).map((result) => result.lengthWithin10Percent);
  if (shares.length === 0) continue;
  const mean = shares.reduce((sum, share) => sum + share) / shares.length;
  printRow('Mean', profile, '', '', percent(mean), '');
  if (mean < least) failures.push(`${profile}: lengths agree for ${percent(mean)} of pairs, under ${percent(least)}`);
}
if (failures.length > 0) fail(failures.join('\n'));
