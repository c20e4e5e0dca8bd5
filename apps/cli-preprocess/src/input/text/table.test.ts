import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../testing/cli.ts';
import { writer } from '../../testing/read.ts';
import { openTable } from './table.ts';

const write = writer(scratchFolder());
const SHAPE = { isHeader: (keys) => keys.includes('fromid'), headerless: ['from_id', 'speed'] };

async function rowsOf(content, options) {
  const table = await openTable(write('t.csv', content), SHAPE, options);
  const [id, speed] = ['from_id', 'speed'].map((name) => table.require([name], 'Add it'));
  const rows = [];
  for await (const row of table.rows()) rows.push([table.text(row, id), table.tryNumber(row, speed)]);
  return rows;
}

test('a word or a hexadecimal cell is no number', async () => {
  expect(await rowsOf('from_id,speed\n7,n/a\n8,0x10\n')).toEqual([
    ['7', Number.NaN],
    ['8', Number.NaN],
  ]);
});

describe('the same rows come from', () => {
  test.each([
    ['commas', 'from_id,speed\n7,1.5\n8,1234.25\n'],
    ['tabs', 'from_id\tspeed\n7\t1.5\n8\t1234.25\n'],
    ['aligned spaces', 'from_id   speed\n7         1.5\n8         1234.25\n'],
    ['semicolons with decimal commas', 'from_id;speed\n7;1,5\n8;1.234,25\n'],
    ['semicolons with decimal points', 'from_id;speed\n7;1.5\n8;1234.25\n'],
    ['quoted decimal commas', 'from_id,speed\n7,"1,5"\n8,"1 234,25"\n'],
    ['thousands commas', 'from_id,speed\n7,1.5\n8,"1,234.25"\n'],
    ['other spellings of the header', ' "From ID" , SPEED \n 7 , 1.5\n8,1.23425E+3\n'],
    ['other columns', 'speed,note,from_id,\n1.5,"a\nb",7,\n1234.25,5" pipe,8\n'],
    ['a title and empty rows', 'Speeds; May, 2020\n,\nfrom_id,speed\n\n7,1.5\n,\n8,1234.25\n\n'],
    ['a sep= line', 'sep=|\nfrom_id|speed\n7|1.5\n8|1234.25\n'],
    ['two files joined', 'from_id,speed\n7,1.5\n# more\nfrom_id,speed\n8,1234.25\n'],
    ['no header', '7,1.5\n8,1234.25,extra\n'],
    ['no header, with decimal commas', '7;1,5\n8;1234,25\n'],
    ['no header, below a title', 'Speeds\n\n7\t1,5\n8\t1234,25\n'],
  ])('%s', async (_, content) =>
    expect(await rowsOf(content)).toEqual([
      ['7', 1.5],
      ['8', 1234.25],
    ]),
  );
});

test('numbers survive the spelling of any locale', async () => {
  const cents = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1, maxLength: 5 });
  const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE');
  const spelt = fc.asyncProperty(cents, locale, fc.constantFrom(',', ';', '\t'), async (values, name, delimiter) => {
    const cells = values.map((value) => (value / 100).toLocaleString(name, { minimumFractionDigits: 2 }));
    const rows = await rowsOf(
      [`from_id${delimiter}speed`, ...cells.map((cell) => `a${delimiter}"${cell}"`)].join('\n'),
    );
    expect(rows.map(([, speed]) => speed)).toEqual(values.map((value) => value / 100));
  });
  await fc.assert(spelt, { seed: 7, numRuns: 60 });
});

test('1.234 is read by the numbers around it, or else by a flag', async () => {
  expect((await rowsOf('from_id;speed\na;1.234\nb;2,5\n'))[0][1]).toBe(1234);
  expect((await rowsOf('from_id;speed\na;1.234\nb;2.5\n'))[0][1]).toBe(1.234);
  expect((await rowsOf('from_id;speed\na;1,234\n'))[0][1]).toBe(1.234);
  await expect(rowsOf('from_id;speed\na;1.234\n')).rejects.toThrow(/line 2: speed "1.234".*--decimal-mark/);
  await expect(rowsOf('from_id,speed\na,"1,234"\n')).rejects.toThrow(/--decimal-mark/);
  expect((await rowsOf('from_id;speed\na;1.234\n', { decimalMark: ',' }))[0][1]).toBe(1234);
});

test.each([
  ['from_id,speed\n7,1,5\n', /line 2: 3 cells under a header of 2/],
  ['from_id,speed\n7,1\n"8,2\n9,3\n', /line 3: a quote opens/],
  ['from_id,speed,name\n7,1,"Main\n8,2,"Oak"\n', /line 2: a quote opens/],
  ['from_id,speed,Speed\n7,1,2\n', /two columns named "speed"/],
  ['from_id,kmh\n7,1\n', /no column "speed", only "from_id", "kmh"\. Add it/],
  ['\n\n', /is empty/],
])('%j is refused', (content, message) => expect(rowsOf(content)).rejects.toThrow(message));
