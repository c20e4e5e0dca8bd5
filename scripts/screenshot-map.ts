/** Takes the README's picture: screenshot-map.ts SNAPSHOT…, given Milan's. It needs Chromium and pngquant. */
import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { launchBrowser } from '../test/harness/browser.ts';
import { serveSnapshots } from '../test/harness/server.ts';

const PLAN = 'profile=car&stops=9.1760,45.4520;9.2270,45.4870&isochrone=5,8,12';
const PICTURE = new URL('../docs/map.png', import.meta.url);

const server = await serveSnapshots(process.argv.slice(2));
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, colorScheme: 'dark', locale: 'en-GB' });
  await page.goto(`${server.url}/#${PLAN}`);
  for (const part of ['panel', 'map']) await page.waitForSelector(`#${part}[aria-busy=false]`, { timeout: 0 });
  // A palette of 256 colours makes the file less than half the size.
  await writeFile(PICTURE, execFileSync('pngquant', ['--speed=1', '--nofs', '-'], { input: await page.screenshot() }));
} finally {
  await browser.close();
  await server.stop();
}
