import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { build, preview } from 'vite';
import { sourceAliases } from './sourceAliases.ts';

function findFirefox(): string {
  const { FIREFOX_PATH: chosen, PATH = '' } = process.env;
  if (chosen && !existsSync(chosen)) throw new Error(`FIREFOX_PATH is "${chosen}", which does not exist.`);
  const places = ['firefox-esr', 'firefox'].flatMap((name) => PATH.split(delimiter).map((it) => join(it, name)));
  const found = chosen || places.find((path) => existsSync(path));
  if (!found) throw new Error('Firefox is not installed. Put it on the PATH, or set FIREFOX_PATH.');
  return found;
}

/** Builds the index.html of a folder, serves it on loopback and starts Firefox. `close` undoes it all. */
export async function openInFirefox(root: string) {
  const executablePath = findFirefox();
  await using stack = new AsyncDisposableStack();
  const folder = await mkdtemp(join(tmpdir(), 'colonnade-firefox-'));
  stack.defer(() => rm(folder, { recursive: true, force: true }));

  const config = { root, configFile: false, logLevel: 'error', build: { outDir: join(folder, 'site') } } as const;
  await build({ ...config, resolve: { alias: sourceAliases } });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  stack.defer(() => server.close());

  // Puppeteer drives a stock Firefox, over WebDriver BiDi. Playwright needs a build of its own.
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: 120_000,
    defaultViewport: { width: 1200, height: 760 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'browser.download.alwaysOpenPanel': false,
      // Scrollbars that take up room are the harder case for pinned columns.
      'widget.gtk.overlay-scrollbars.enabled': false,
    },
  });
  stack.defer(() => browser.close());

  const started = stack.move();
  return { browser, url: server.resolvedUrls!.local[0]!, downloads: folder, close: () => started.disposeAsync() };
}
