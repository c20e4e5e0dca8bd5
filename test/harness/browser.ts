import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { describe } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const LOOPBACK = ['localhost', '127.0.0.1'];

const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** A suite that needs Chromium. Without one it is skipped, and says so; but in CI it fails. */
export function describeWithBrowser(name: string, suite: () => void) {
  if (executablePath || process.env.CI) return describe(name, suite);
  console.info(`Skipped, because there is no Chromium on PATH and CHROMIUM_PATH is not set: ${name}`);
  return describe.skip(name, suite);
}

/** Headless Chromium, with WebGL in software. It can look up no host but this machine. */
export function launchBrowser() {
  if (!executablePath) throw new Error('There is no Chromium on PATH; install one, or set CHROMIUM_PATH');
  const rules = ['MAP * ~NOTFOUND', ...LOOPBACK.map((host) => `EXCLUDE ${host}`)].join(', ');
  return chromium.launch({
    executablePath,
    args: [
      `--host-resolver-rules=${rules}`,
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
    ],
  });
}

/** A new page. `faults` gathers its uncaught errors, and its requests for other machines, which are not sent. */
export async function openPage(browser: Browser, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    (url) => url.protocol.startsWith('http') && !LOOPBACK.includes(url.hostname),
    (route) => {
      faults.push(`a request for ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, faults };
}
