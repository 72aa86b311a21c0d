import { mkdir, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { dirname, join, relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { chromium, type Browser, type Page } from 'playwright';
import { build, preview, type PreviewServer } from 'vite';
import { findBrowser } from '../../../../scripts/findBrowser.ts';
import { sourceAliases } from '../../../../scripts/sourceAliases.ts';
import { cache } from '../bundleForNode.ts';
import { prepareFlights } from './prepareFlights.ts';
import type { Options } from './readOptions.ts';

/** What the parts of the suite share: the page, the browser and the file of raw figures. */
export class Session {
  readonly options: Options;
  readonly #file = join(cache, '../results', `grid-${new Date().toISOString().replaceAll(':', '-')}.json`);
  readonly #results: object[] = [];
  #machine = `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  #server: PreviewServer | undefined;
  #browser: Browser | undefined;

  constructor(options: Options) {
    this.options = options;
  }

  flightsFile = (size: number) => join(cache, `flights-${size}.json`);
  flights = (size: number) => prepareFlights(size, this.flightsFile(size));

  /** Runs each contender as often as the options say, and saves every result as it comes. */
  async inTurns<Name extends string, Result extends { error?: string }>(
    title: string,
    names: Name[],
    run: (name: Name) => Promise<Result>,
  ): Promise<Result[]> {
    const { runs, peerRuns } = this.options;
    const results: Result[] = [];
    await mkdir(dirname(this.#file), { recursive: true });
    for (let round = 0; round < Math.max(runs, peerRuns); round++) {
      // Each round starts with another grid, so that none always follows the same neighbour.
      for (let turn = 0; turn < names.length; turn++) {
        const name = names[(round + turn) % names.length]!;
        if (round >= (name === 'colonnade' ? runs : peerRuns)) continue;
        const result = await run(name);
        results.push(result);
        this.#results.push({ title, ...result });
        await writeFile(this.#file, JSON.stringify({ machine: this.#machine, results: this.#results }, null, 2));
        console.error(`${title}, run ${round + 1}, ${name}: ${result.error ?? 'right result'}`);
        if (result.error) process.exitCode = 1;
      }
    }
    return results;
  }

  /** Resolves to the first error, if there is one. */
  async inFreshPage(work: (page: Page) => Promise<void>): Promise<string | undefined> {
    this.#server ??= await servePage();
    if (!this.#browser) {
      this.#browser = await chromium.launch({ executablePath: findBrowser() });
      this.#machine = `Chromium ${this.#browser.version()}, ${this.#machine}`;
    }
    const page = await this.#browser.newPage({
      viewport: { width: 1440, height: 800 },
      locale: 'en-US',
      timezoneId: 'UTC',
    });
    let failure: string | undefined;
    page.on('pageerror', (error) => (failure ??= error.message));
    try {
      await page.goto(`${this.#server.resolvedUrls?.local[0]}grid/index.html`);
      await work(page);
    } catch (error) {
      failure ??= String(error).split('\n')[0];
    } finally {
      await page.close();
    }
    return failure;
  }

  async close(): Promise<void> {
    await Promise.all([this.#browser?.close(), this.#server?.close()]);
    if (this.#results.length === 0) {
      console.error('Nothing was measured. Check that --only names a contender of one of the --parts.');
      process.exitCode = 1;
      return;
    }
    const { runs, peerRuns } = this.options;
    console.log(`${this.#machine}. Medians of ${runs} for Colonnade and ${peerRuns} for its peers.`);
    console.log(`Raw figures: ${relative(process.cwd(), this.#file)}`);
  }
}

async function servePage() {
  const shared = { root: join(import.meta.dirname, 'page'), configFile: false, logLevel: 'error' } as const;
  await build({
    ...shared,
    base: './',
    plugins: [react()],
    resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
    build: { outDir: join(cache, 'grid'), emptyOutDir: true, reportCompressedSize: false },
  });
  return preview({ ...shared, build: { outDir: cache }, preview: { host: '127.0.0.1', port: 0 } });
}
