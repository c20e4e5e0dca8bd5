import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { BuildReport } from '../../output/report.ts';
import { scratchFolder } from '../../testing/cli.ts';
import { writer } from '../../testing/read.ts';
import { MAX_LINE_CHARACTERS, quote, readLines } from './read-text.ts';

const scratch = scratchFolder();
const write = writer(scratch);
const CHUNK = 2 ** 18;

async function linesOf(content, options) {
  const all = [];
  for await (const { lines, firstLine } of readLines(write('text', content), options)) {
    expect(firstLine).toBe(all.length + 1);
    all.push(...lines);
  }
  return all;
}

describe('the same lines come from', () => {
  const text = 'Café\nb\n';
  test.each([
    ['UTF-8', text],
    ['no last line end', 'Café\nb'],
    ['CRLF', 'Café\r\nb\r\n'],
    ['CR', 'Café\rb\r'],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16 LE with a mark', iconv.encode(`\ufeff${text}`, 'utf-16le')],
    ['UTF-16 BE with a mark', iconv.encode(`\ufeff${text}`, 'utf-16be')],
    ['UTF-16 LE with none', iconv.encode(text, 'utf-16le')],
    ['UTF-16 BE with none', iconv.encode(text, 'utf-16be')],
    ['Windows-1252', iconv.encode(text, 'windows-1252')],
    ['gzipped UTF-16', gzipSync(iconv.encode(`\ufeff${text}`, 'utf-16le'))],
    ['bzip2', Buffer.from('QlpoOTFBWSZTWb62ZDAAAAJFFAASCAAxAAAgCAAgADEMCBiMmiD7Wpb4u5IpwoSF9bMhgA==', 'base64')],
  ])('%s', async (_, content) => expect(await linesOf(content)).toEqual(['Café', 'b']));
});

test('a character or a CRLF may straddle two chunks', async () => {
  const straddling = fc.asyncProperty(fc.nat(8), fc.constantFrom('utf-8', 'utf-16le'), async (back, encoding) => {
    const lines = ['x'.repeat(CHUNK / (encoding === 'utf-8' ? 1 : 2) - back), '𝄞é', 'end'];
    expect(await linesOf(iconv.encode(lines.join('\r\n'), encoding))).toEqual(lines);
  });
  await fc.assert(straddling, { seed: 7, numRuns: 30 });
});

test('Windows-1252 is found however late it shows, and the guess is stated', async () => {
  const report = new BuildReport();
  const lines = await linesOf(iconv.encode(`${'x'.repeat(2 * CHUNK)}\n€ “é”`, 'windows-1252'), { report });
  expect(lines[1]).toBe('€ “é”');
  expect(report.notes).toEqual([expect.stringContaining('Windows-1252')]);
});

test('an encoding is taken from a flag or an XML declaration, and a mark beats both', async () => {
  expect(await linesOf(iconv.encode('Мир', 'cp1251'), { encoding: 'windows-1251' })).toEqual(['Мир']);
  const xml = '<?xml version="1.0" encoding="KOI8-R"?>\nМир';
  expect((await linesOf(iconv.encode(xml, 'koi8-r')))[1]).toBe('Мир');
  expect((await linesOf(`\ufeff${xml}`, { encoding: 'cp1251' }))[1]).toBe('Мир');
});

test.each([
  ['a stray byte after UTF-8', Buffer.from([...Buffer.from('é\nè\n'), 0xe9, 10]), /line 3: .*UTF-8 only in part/],
  ['a stray byte before UTF-8', Buffer.from([10, 0xe9, ...Buffer.from('\né è')]), /line 2: .*UTF-8 only in part/],
  ['binary data', 'some text\nand then a \0 byte', /line 2: .*binary/],
  ['a gzip that is cut short', gzipSync('a\n'.repeat(999)).subarray(0, 20), /cut short/],
  [
    'a bzip2 that is cut short',
    Buffer.from('QlpoOTFBWSZTWb62ZDAAAAJFFAASCAAxAAAgCAAgADEMCBiMmiD7Wpb4u5IpwoSF9bMhgA==', 'base64').subarray(0, 30),
    /cut short/,
  ],
  ['an endless line', `a\n${'x'.repeat(MAX_LINE_CHARACTERS + 1)}`, /line 2: longer than the limit/],
  ['a gzip bomb', Buffer.concat(Array(64).fill(gzipSync(`${'x'.repeat(2 ** 20)}\n`))), /unpacks to more than/],
])('%s is refused', (_, content, message) => expect(linesOf(content)).rejects.toThrow(message));

test('a missing file and an unknown encoding are named', async () => {
  await expect(readLines(scratch('absent')).next()).rejects.toThrow(/absent: there is no such file/);
  await expect(linesOf('a', { encoding: 'klingon' })).rejects.toThrow(/unknown encoding "klingon"/);
});

test('quoted text cannot command a terminal', () => expect(quote('\x1b[2J\x9b')).not.toMatch(/\p{Cc}/u));
