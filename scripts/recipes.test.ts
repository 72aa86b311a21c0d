// Runs the manual's recipes from their own text, in Chromium, against an API on loopback.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { columnsFor } from 'colonnade/columns';
import { decodeQuery, queryRows } from 'colonnade/query';
import { chromium } from 'playwright';
import { expect as playwrightExpect } from 'playwright/test';
import { build } from 'vite';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from './findBrowser.ts';
import { findExamples } from './findExamples.ts';
import { sourceAliases } from './sourceAliases.ts';

const see = playwrightExpect.configure({ timeout: 20_000 });

function exampleUnder(page, heading) {
  const [, section] = readFileSync(join(import.meta.dirname, '../docs', page), 'utf8').split(`\n## ${heading}\n`);
  return findExamples(section)[0].code;
}

const modules = {
  rest: exampleUnder('sources.md', 'A REST API with page and pageSize'),
  query: exampleUnder('sources.md', 'TanStack Query'),
  viewport: exampleUnder('styling.md', 'Fill the viewport'),
  main: `
    import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
    import { columnsFor } from 'colonnade/columns';
    import 'colonnade/styles.css';
    import { createRoot } from 'react-dom/client';
    import { Invoices as rest } from 'recipe:rest';
    import { Invoices as query } from 'recipe:query';
    import { Invoices as viewport } from 'recipe:viewport';

    window.columns = [columnsFor().text('number'), columnsFor().number('total')];
    window.client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
    const Recipe = { rest, query, viewport }[location.pathname.slice(1)];
    createRoot(document.querySelector('div')).render(<QueryClientProvider client={client}><Recipe /></QueryClientProvider>);`,
};

async function bundle() {
  const recipes = {
    name: 'recipes',
    resolveId: (id) => (id.startsWith('recipe:') ? join(import.meta.dirname, `${id}.tsx`) : undefined),
    load: (id) => modules[/recipe:(\w+)\.tsx$/.exec(id)?.[1]],
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    plugins: [recipes],
    build: { write: false, minify: false, cssCodeSplit: false, rolldownOptions: { input: 'recipe:main' } },
  });
  return output;
}

const columns = [columnsFor().text('number'), columnsFor().number('total')];
let browser, server, invoices, requests, isDown;

function answer(params) {
  if (!params.has('page')) return queryRows(columns, invoices, decodeQuery(columns, params));
  const limit = Number(params.get('pageSize'));
  const { sort } = decodeQuery(columns, params);
  const query = { search: params.get('search') ?? '', sort, offset: (params.get('page') - 1) * limit, limit };
  const { rows, total } = queryRows(columns, invoices, query);
  return { items: rows, total };
}

beforeAll(async () => {
  const files = await bundle();
  const html = `<!doctype html>
    <link rel="stylesheet" href="/${files.find(({ fileName }) => fileName.endsWith('.css')).fileName}">
    <script type="module" src="/${files.find(({ isEntry }) => isEntry).fileName}"></script>
    <body style="margin: 0"><div></div>`;

  server = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const send = (type, body, status = 200) => response.writeHead(status, { 'content-type': type }).end(body);
    const file = files.find(({ fileName }) => pathname === `/${fileName}`);
    if (file) return send(file.code ? 'text/javascript' : 'text/css', file.code ?? file.source);
    if (pathname !== '/api/invoices') return send('text/html', html);
    requests.push(String(searchParams));
    return isDown ? send('text/plain', '', 503) : send('application/json', JSON.stringify(answer(searchParams)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({ executablePath: findBrowser() });
}, 120_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(() => {
  invoices = Array.from({ length: 300 }, (_, at) => ({ id: at + 1, number: `INV-${at + 1}`, total: 1000 - at }));
  requests = [];
  isDown = false;
});

async function open(recipe) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 900 }, locale: 'en-US' });
  onTestFinished(() => page.close());
  await page.addInitScript((rows) => void (window.invoices = rows), invoices);
  await page.goto(`http://127.0.0.1:${server.address().port}/${recipe}`);
  const first = page.getByRole('gridcell').first();
  await see(first).toHaveText('INV-1');
  return { page, first, press: (name) => page.getByRole('button', { name, exact: true }).click() };
}

describe('the REST recipe', () => {
  it('pages, sorts and searches, and offers no filter', async () => {
    const { page, first, press } = await open('rest');
    await press('Next page');
    await see(first).toHaveText('INV-26');
    expect(requests).toEqual(['page=1&pageSize=25', 'page=2&pageSize=25']);

    await page.getByRole('columnheader', { name: 'Total' }).click();
    await see(first).toHaveText('INV-300');
    await page.getByRole('searchbox').fill('INV-299');
    await see(first).toHaveText('INV-299');
    await see(page.getByRole('button', { name: 'Filter', exact: true })).toHaveCount(0);
  });
});

describe('the TanStack Query recipe', () => {
  const invalidate = (page) => page.evaluate(() => window.client.invalidateQueries({ queryKey: ['invoices'] }));

  it('takes a page that it has seen from the cache', async () => {
    const { first, press } = await open('query');
    await press('Next page');
    await see(first).toHaveText('INV-26');
    await press('Previous page');
    await see(first).toHaveText('INV-1');
    expect(requests).toHaveLength(2);
  });

  it('refetches on invalidateQueries, and keeps the page', async () => {
    const { page, first, press } = await open('query');
    await press('Next page');
    await see(first).toHaveText('INV-26');
    invoices[25].number = 'Changed';
    await invalidate(page);
    await see(first).toHaveText('Changed');
    expect(requests).toHaveLength(3);
  });

  it('shows a failure, and recovers on Retry', async () => {
    const { page, first, press } = await open('query');
    isDown = true;
    await press('Next page');
    await see(page.getByRole('alert')).toContainText('The server answered 503.');
    isDown = false;
    await press('Retry');
    await see(first).toHaveText('INV-26');
  });
});

describe('the viewport recipe', () => {
  it.each([900, 400])('fills a window %i px tall, with no page scroll', async (height) => {
    const { page } = await open('viewport');
    await page.setViewportSize({ width: 1000, height });
    const table = await page.locator('main > :last-child').boundingBox();
    expect(table.y + table.height).toBeCloseTo(height, 0);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
  });
});
