import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { chromium } from 'playwright';
import { expect as playwrightExpect } from 'playwright/test';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../../scripts/findBrowser.ts';
import { serveAdmin } from '../../../scripts/serveAdmin.ts';

const see = playwrightExpect.configure({ timeout: 20_000 });

let admin;
let browser;

beforeAll(async () => {
  [admin, browser] = await Promise.all([serveAdmin(), chromium.launch({ executablePath: findBrowser() })]);
}, 120_000);

afterAll(() => Promise.all([browser?.close(), admin?.close()]));

async function open(path, { width = 1440, timezoneId = 'UTC', prepare } = {}) {
  const page = await browser.newPage({ viewport: { width, height: 900 }, locale: 'en-US', timezoneId });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const isFailedRequest = message.text().startsWith('Failed to load resource');
    if (['error', 'warning'].includes(message.type()) && !isFailedRequest) errors.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await prepare?.(page);
  await page.goto(new URL(path, admin.url).href);
  return page;
}

const firstRow = (page) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('gridcell', { name: /\w/ }) })
    .first();

async function download(page, choice) {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: choice }).click();
  const file = await downloading;
  return { name: file.suggestedFilename(), buffer: await readFile(await file.path()) };
}

describe('the admin app', { timeout: 60_000 }, () => {
  it('searches, filters, sorts and pages the wildlife strikes', async () => {
    const page = await open('/');
    await see(page).toHaveTitle(/^Wildlife strikes/);
    await see(page.getByRole('main')).toContainText('of 10,000');
    await see(page.getByRole('button', { name: 'Next page' })).toBeInViewport();

    await page.getByRole('button', { name: 'Date', exact: true }).click();
    await see(firstRow(page)).toContainText('Jan 8, 1990');
    await page.getByRole('button', { name: 'Next page' }).click();
    await see(firstRow(page)).not.toContainText('Jan 8, 1990');

    await page.getByRole('button', { name: 'Filter by Damage' }).click();
    await page.getByRole('checkbox', { name: 'Substantial' }).check();
    await page.keyboard.press('Escape');
    await see(page.getByRole('main')).toContainText('of 311');

    await page.getByRole('searchbox').fill('turkey vulture');
    await see(firstRow(page)).toContainText(/Turkey vulture.*Substantial/);

    await page.reload();
    await see(firstRow(page)).toContainText(/Turkey vulture.*Substantial/);
    await page.goBack();
    await see(page.getByRole('main')).toContainText('of 311');
    await firstRow(page)
      .getByRole('button', { name: /^Details/ })
      .click();
    await see(firstRow(page)).toContainText('Repair cost');
  });

  it('says why the records did not load, and tries again', async () => {
    const fail = (page) => page.route('**/*.csv', (route) => route.fulfill({ status: 503 }));
    const page = await open('/strikes', { prepare: fail });
    await see(page.getByRole('alert')).toContainText('503');
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Retry' }).click();
    await see(page.getByRole('main')).toContainText('of 10,000');
  });

  it('shows each invoice in its own currency, in a locale that is remembered', async () => {
    const page = await open('/invoices');
    await page.getByRole('searchbox').fill('koln');
    await see(firstRow(page)).toContainText(/Mühlbach Metall.*€[\d,]+\.\d\d/);
    await page.getByRole('searchbox').fill('kaede');
    await see(firstRow(page)).toContainText(/¥[\d,]+/);

    await page.getByRole('combobox', { name: 'Locale' }).click();
    await page.getByRole('option', { name: 'German (Germany)' }).click();
    await page.goto(new URL('/invoices', admin.url).href);
    await see(page.getByRole('main')).toContainText(/\d,\d\d\s€/);
    await see(page.getByRole('button', { name: 'Nächste Seite' })).toBeVisible();
  });

  it('approves all matching invoices, and opens one without loading the page', async () => {
    const page = await open('/invoices?status.in=held');
    await page.getByRole('columnheader').getByRole('checkbox').check();
    await page.getByRole('button', { name: /^Select all \d+ matching/ }).click();
    await page.getByRole('button', { name: 'Approve', exact: true }).click();
    await page.getByRole('button', { name: 'Clear search and filters' }).click();
    await page.getByRole('link', { name: 'INV-2200' }).click();
    await see(page.getByRole('heading', { level: 1 })).toHaveText('Invoice INV-2200');
    await page.goBack();
    await page.goBack();
    await see(page.getByRole('grid')).toContainText('No rows match');
  });

  it('adds, pastes, edits, deletes and saves invoices', async () => {
    const page = await open('/invoices?status.in=draft');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    const sheet = 'INV-1001\tDraft\tAcme\tOslo\t$5.50\tUSD\r\nX-2\tdraft\tAcme\tBergen\t7\tEUR\r\n';
    await page.evaluate((text) => navigator.clipboard.writeText(text), sheet);
    await page.getByRole('button', { name: 'Delete INV-2197' }).click();
    await page.getByRole('button', { name: 'Add row' }).click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+v');
    await page.getByRole('button', { name: 'Save' }).click();
    const clash = page.getByRole('gridcell', { name: 'INV-1001', exact: true });
    await see(clash).toHaveAccessibleDescription('There is an invoice INV-1001 already');
    await clash.click();
    await page.keyboard.type('X-1\n');
    await page.getByRole('button', { name: 'Save' }).click();

    await see(page.getByRole('link', { name: 'X-1' })).toBeVisible();
    await see(page.getByRole('link', { name: 'INV-2197' })).toHaveCount(0);
    await page.getByRole('searchbox').fill('acme');
    await see(page.getByRole('grid')).toContainText(/\$5\.50.*€7\.00/);
  });

  it('scrolls, sorts and searches a million flights, at clock times that no time zone moves', async () => {
    const page = await open('/flights', { timezoneId: 'Asia/Tokyo' });
    await see(page.getByRole('progressbar')).toBeVisible();
    const grid = page.getByRole('grid');
    await see(grid).toHaveAttribute('aria-rowcount', '1000003', { timeout: 50_000 });
    await see(firstRow(page)).toContainText(/Jan 1, 2001, 12:01\sAM.*LAS.*PHL.*33.*2,176/);

    await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await see(page.getByRole('gridcell', { name: '1,000,000' })).toBeInViewport();

    await page.getByRole('button', { name: 'From', exact: true }).first().click();
    await see(firstRow(page)).toContainText('ABE');
    await page.getByRole('searchbox').fill('hnl ogg');
    await see(firstRow(page)).toContainText(/HNL.*OGG/);
  });

  it('fetches the flights only on their page, says why they did not load, and tries again', async () => {
    const answers = [{ status: 503 }, { body: 'This is not Parquet.' }];
    const prepare = (page) => page.route('**/*.parquet', (route) => route.fulfill(answers.shift()));
    const page = await open('/strikes', { prepare });
    await see(page.getByRole('main')).toContainText('of 10,000');
    expect(answers).toHaveLength(2);

    await page.getByRole('link', { name: 'Flights' }).click();
    await see(page.getByRole('alert')).toContainText('503');
    await page.getByRole('button', { name: 'Try again' }).click();
    await see(page.getByRole('alert')).toContainText('The file is damaged');
  });

  it('downloads every wildlife strike from its source', async () => {
    const page = await open('/strikes');
    await see(page.getByRole('main')).toContainText('of 10,000');
    const { name, buffer } = await download(page, 'All matching rows as CSV');
    expect(name).toBe('Wildlife strikes.csv');
    expect(buffer.toString().trimEnd().split('\r\n')).toHaveLength(10_001);
  });

  it('refuses its own workbook of invoices, whose numbers are taken, and imports a mended file', async () => {
    const page = await open('/invoices');
    const workbook = await download(page, 'All matching rows for Excel');
    async function upload({ name, buffer }) {
      const choosing = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Choose a file' }).click();
      await (await choosing).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
      await page.getByRole('table').getByText('In the file').waitFor();
      await page.getByRole('button', { name: 'Next', exact: true }).click();
    }
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await upload(workbook);
    await page.getByRole('button', { name: 'Import 1,200 rows' }).click();
    await see(page.getByRole('alert')).toContainText('1200 invoice numbers are taken already: INV-');

    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    const buffer = Buffer.from('number;status;total;currency\nNEW-1;draft;12,50;EUR\nNEW-2;on hold;some;EUR');
    await upload({ name: 'new.csv', buffer });
    await page.getByRole('textbox', { name: 'Total, row 3' }).fill('99,95');
    await page.getByRole('button', { name: 'Import 2 rows' }).click();
    await see(page.getByRole('main')).toContainText('of 1,202');
    await page.getByRole('searchbox').fill('NEW-2');
    await see(firstRow(page)).toContainText(/NEW-2.*On hold.*€99\.95/);
  });

  it('navigates on a phone, with Back, and never scrolls the page sideways', async () => {
    const page = await open('/strikes', { width: 375 });
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await page.getByRole('link', { name: 'Invoices' }).click();
    await see(firstRow(page)).toContainText('INV-');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    await page.goBack();
    await see(page.getByRole('heading', { level: 1 })).toHaveText('Wildlife strikes');
  });

  it.each(['light', 'dark'])('has no accessibility violation in the %s theme', async (colorScheme) => {
    const page = await open('/invoices', { prepare: (page) => page.emulateMedia({ colorScheme }) });
    await see(firstRow(page)).toContainText('INV-');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    expect(await page.evaluate('axe.run().then((results) => results.violations)')).toEqual([]);
  });
});
