import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Layout } from 'colonnade';
import { formatHeader, type Column } from 'colonnade/columns';
import type { Query } from 'colonnade/query';
import { chromium, type Page } from 'playwright';
import { build } from 'vite';
import { findBrowser } from '../scripts/findBrowser.ts';

/** What a release's `page.tsx` puts on the window. */
declare const orders: {
  query: Query;
  layout: Layout;
  setQuery: (query: Query) => void;
  setLayout: (layout: Layout) => void;
};

/** A table's state, and what it draws: its headers in order, each row's number, and the widths that were chosen. */
export interface Screen {
  query: Query;
  layout: Layout;
  headers: string[];
  rows: string[];
  widths: Record<string, number>;
}

// Every request is answered from disk, so nothing listens here.
const ORIGIN = 'http://127.0.0.1';
const HTML =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="/page.css">' +
  '<script type="module" src="/page.js"></script>';

/** Bundles a release's page with the built package, and opens it in Chromium. */
export async function openPage(input: string, columns: Column<unknown>[]) {
  const headers = Object.fromEntries(columns.map((column) => [column.id, formatHeader(column)]));
  const outDir = await mkdtemp(join(tmpdir(), 'colonnade-page-'));
  const output = { entryFileNames: 'page.js', assetFileNames: 'page.css' };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { outDir, minify: false, cssCodeSplit: false, rolldownOptions: { input, output } },
  });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC', viewport: { width: 1100, height: 900 } });
  page.setDefaultTimeout(15_000);
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { contentType: 'text/html', body: HTML } : { path: join(outDir, pathname) },
    );
  });
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  async function inViews(act: () => Promise<void>) {
    await button('Views').click();
    await act();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }

  return {
    /** Loads the page afresh, at an address such as `?q=oslo` and with only these entries in `localStorage`. */
    async visit(address: string, entries: Record<string, string> = {}) {
      if (page.url() === 'about:blank') await page.goto(ORIGIN);
      await page.evaluate((stored) => {
        localStorage.clear();
        for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text);
      }, entries);
      // Going to an address that differs only in its hash would load nothing.
      await page.goto('about:blank');
      await page.goto(`${ORIGIN}/${address}`);
      await page.waitForFunction(() => 'orders' in window);
    },
    address: () => page.evaluate(() => location.search + location.hash),
    storage: () => page.evaluate((): Record<string, string> => Object.fromEntries(Object.entries(localStorage))),
    setQuery: (query: Query) => page.evaluate((json) => orders.setQuery(JSON.parse(json)), JSON.stringify(query)),
    setLayout: (layout: Layout) => page.evaluate((given) => orders.setLayout(given), layout),
    applyView: (name: string) => inViews(() => button(name).click()),
    saveView: (name: string) =>
      inViews(async () => {
        await page.getByRole('textbox', { name: 'View name' }).fill(name);
        await page.keyboard.press('Enter');
      }),
    screen: () => readScreen(page, headers),
    async close() {
      await browser.close();
      await rm(outDir, { recursive: true });
    },
  };
}

async function readScreen(page: Page, headers: Record<string, string>): Promise<Screen> {
  const { query, layout }: Screen = JSON.parse(await page.evaluate(() => JSON.stringify(orders)));
  const drawn = await page.getByRole('columnheader').evaluateAll((cells) =>
    cells.map((cell) => ({
      name: cell.ariaLabel ?? cell.textContent,
      width: Math.round(cell.getBoundingClientRect().width),
    })),
  );
  const widthOf = (id: string) => drawn.find(({ name }) => name === headers[id])?.width ?? 0;
  return {
    query,
    layout,
    headers: drawn.map(({ name }) => name).filter((name) => Object.values(headers).includes(name)),
    rows: await page
      .getByRole('row')
      .getByText(/^PO-\d+$/)
      .allTextContents(),
    widths: Object.fromEntries(Object.keys(layout.widths ?? {}).map((id) => [id, widthOf(id)])),
  };
}
