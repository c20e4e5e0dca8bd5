import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { openSnapshot } from '@starway/formats';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { describeWithBrowser, launchBrowser, openPage } from '../harness/browser.ts';
import { buildGothenburg } from '../harness/gothenburg.ts';

const inExample = (name) => fileURLToPath(new URL(`../../examples/offline/${name}`, import.meta.url));

/** A static host that honours ranges, and counts the bytes that it sends of each file. */
async function host(files) {
  const sent = {};
  const server = createServer(({ url, headers }, response) => {
    const [type, bytes] = files[url];
    const [first, last] = headers.range?.match(/\d+/g).map(Number) ?? [0, bytes.length];
    const part = bytes.subarray(first, last + 1);
    sent[url] = (sent[url] ?? 0) + part.length;
    const range = headers.range && { 'Content-Range': `bytes ${first}-${first + part.length - 1}/${bytes.length}` };
    response.writeHead(range ? 206 : 200, { 'Content-Type': type, 'Cache-Control': 'no-store', ...range }).end(part);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/`, sent, stop };
}

describeWithBrowser('the offline example', () => {
  test('routes from a part of a snapshot on a static host, and goes on when the host has stopped', async () => {
    const snapshot = await buildGothenburg();
    const bundling = { bundle: true, format: 'esm', write: false, conditions: ['starway-source'] };
    const { outputFiles } = await build({ entryPoints: [inExample('main.ts')], ...bundling });
    const site = await host({
      '/': ['text/html', await readFile(inExample('site/index.html'))],
      '/main.js': ['text/javascript', outputFiles[0].contents],
      '/roads.starway': ['application/octet-stream', snapshot],
    });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const { page, faults } = await openPage(browser);
    await page.goto(site.url);
    await page.getByText('Click two places').waitFor();

    const answerFor = async (from, to) => {
      await page.getByLabel('From').fill(String(from));
      await page.getByLabel('To').fill(String(to));
      await page.getByRole('button').click();
      return page
        .getByRole('status')
        .filter({ hasText: /km|Sorry/ })
        .textContent();
    };
    const { router } = await openSnapshot(snapshot);
    const lengthOf = async (...positions) => {
      const { routes } = await router.route(positions.map((position) => ({ position })));
      return `${(routes[0].decimetres / 10_000).toFixed(2)} km`;
    };
    const [start, end, nearEnd, farOff] = [
      [11.965, 57.7],
      [11.98, 57.698],
      [11.9795, 57.6982],
      [11.9, 57.74],
    ];
    expect(await answerFor(start, end)).toContain(await lengthOf(start, end));
    expect(site.sent['/roads.starway']).toBeLessThan(0.7 * snapshot.length);

    site.stop();
    expect(await answerFor(start, nearEnd)).toContain(await lengthOf(start, nearEnd));
    expect(await answerFor(start, farOff)).toContain('the snapshot could not be read');
    expect(faults).toEqual([]);
  });
});
