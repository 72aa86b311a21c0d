import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { httpSource } from 'colonnade/query';
import { chromium } from 'playwright';
import { expect as playwrightExpect } from 'playwright/test';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../../scripts/findBrowser.ts';
import { serveAdmin } from '../../../scripts/serveAdmin.ts';

const see = playwrightExpect.configure({ timeout: 20_000 });

let build;
let admin;
let browser;

beforeAll(async () => {
  [build, browser] = await Promise.all([serveAdmin(), chromium.launch({ executablePath: findBrowser() })]);
  admin = await build.start();
}, 180_000);

afterAll(() => Promise.all([browser?.close(), build?.close()]));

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

const save = (page) => page.getByRole('button', { name: 'Save', exact: true }).click();

async function type(page, cell, text) {
  await page.getByRole('gridcell', { name: cell, exact: true }).click();
  await page.keyboard.press('Enter');
  await page.getByRole('grid').getByRole('textbox').fill(text);
  await page.keyboard.press('Enter');
}

async function cellOf(page, number, header) {
  const index = await page.getByRole('columnheader').filter({ hasText: header }).getAttribute('aria-colindex');
  return page.getByRole('row').filter({ hasText: number }).locator(`[aria-colindex="${index}"]`);
}

const stored = async (number) => (await (await fetch(`${admin.url}api/invoices?number.eq=${number}`)).json()).rows;

/** Stores a draft that no other test touches. */
async function addInvoice(number, fields) {
  const row = {
    number,
    status: 'draft',
    supplier: { name: 'Zed', city: 'Oslo' },
    total: 1,
    currency: 'EUR',
    ...fields,
  };
  const changes = { key: crypto.randomUUID(), added: [{ id: crypto.randomUUID(), row }], edited: [], deleted: [] };
  await httpSource(`${admin.url}api/invoices`).save(changes);
  return (await stored(number))[0];
}

const startAgain = async () => (admin = await build.start({ PORT: new URL(admin.url).port }));

const dataFile = (name) => join(import.meta.dirname, '../node_modules/vega-datasets/data', name);

async function choose(page, file) {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose (a|another) file/ }).click();
  await (await choosing).setFiles(file);
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
}

describe('the admin app', { timeout: 60_000 }, () => {
  it('searches, filters, sorts and pages the wildlife strikes', async () => {
    const page = await open('/strikes');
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
    const fail = (page) => page.route('**/api/strikes?*', (route) => route.fulfill({ status: 503 }));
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
    await see(page.getByRole('grid')).toContainText('No rows match');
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
    await see(clash).toHaveAccessibleDescription('Another row already has this value for Number');
    await clash.click();
    await page.keyboard.type('X-1\n');
    await page.getByRole('button', { name: 'Save' }).click();

    await see(page.getByRole('link', { name: 'X-1' })).toBeVisible();
    await see(page.getByRole('link', { name: 'INV-2197' })).toHaveCount(0);
    await page.getByRole('searchbox').fill('acme');
    await see(page.getByRole('row', { name: /X-1/ })).toContainText('$5.50');
    await see(page.getByRole('row', { name: /X-2/ })).toContainText('€7.00');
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
    await see(firstRow(page)).toContainText(/HNL.*Honolulu International.*OGG.*Kahului/);
    await page.getByRole('searchbox').fill('laguardia logan');
    await see(firstRow(page)).toContainText(/BOS.*LGA/);
  });

  it('filters flights by their codes, which an airport’s name may also hold', async () => {
    const page = await open('/flights?origin.contains=las&destination.in=PHL,JFK&sort=origin');
    await see(firstRow(page)).toContainText(/LAS.*McCarran International.*PHL/, { timeout: 50_000 });
    await see(page.getByRole('grid')).not.toContainText('Dallas');
  });

  it('says why the airports did not load', async () => {
    const prepare = (page) => page.route('**/airports*.csv', (route) => route.fulfill({ status: 503 }));
    const page = await open('/flights', { prepare });
    await see(page.getByRole('alert')).toContainText('503 for the airports');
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
    await page.getByRole('button', { name: /^Import 1,2\d\d rows/ }).click();
    await see(page.getByRole('alert')).toContainText(/Nothing was imported\. \S+: Another row already has/);

    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    const buffer = Buffer.from('number;status;total;currency\nNEW-1;draft;12,50;EUR\nNEW-2;on hold;some;EUR');
    await upload({ name: 'new.csv', buffer });
    await page.getByRole('textbox', { name: 'Total, row 3' }).fill('99,95');
    await page.getByRole('button', { name: 'Import 2 rows' }).click();
    await see(page.getByRole('dialog')).toHaveCount(0);
    await page.getByRole('searchbox').fill('NEW-2');
    await see(firstRow(page)).toContainText(/NEW-2.*On hold.*€99\.95/);
  });

  it('navigates on a phone, with Back, and never scrolls the page sideways', async () => {
    const page = await open('/strikes', { width: 375 });
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await page.getByRole('link', { name: 'Invoices' }).click();
    await see(page.getByRole('grid')).toContainText('INV-2200');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    await page.goBack();
    await see(page.getByRole('heading', { level: 1 })).toHaveText('Wildlife strikes');
  });

  it('leads from the overview to the rows behind a bar or a figure', async () => {
    const page = await open('/');
    await see(page.getByRole('banner')).toContainText('This app has no log-in');
    await page.getByRole('link', { name: '1990 463' }).click();
    await see(page.getByRole('main')).toContainText('of 463');
    await page.goBack();
    await page.getByRole('link', { name: 'Descent 399' }).click();
    await see(page.getByRole('main')).toContainText('of 399');
    await page.goBack();
    const figure = page.getByRole('link', { name: /^To pay in JPY/ });
    const amount = await figure.getByRole('strong').textContent();
    await figure.click();
    await see(page.getByRole('row').last()).toContainText(amount);
  });

  it('reports on the strikes in groups, which the address keeps', async () => {
    const page = await open('/reports');
    await see(firstRow(page)).toContainText(/Large.*744.*\$26,253,787/);
    await page.getByRole('button', { name: 'Expand Canada goose' }).click();
    await see(page.getByRole('treegrid')).toContainText(/\$3,811,576.*LAGUARDIA NY/);
    await page.getByRole('button', { name: 'Remove Size' }).click();
    await page.reload();
    await see(firstRow(page)).toContainText(/Canada goose.*190.*\$15,389,869/);
  });

  it('reports on the strikes in a pivot, exports it, and opens the records behind a figure', async () => {
    const page = await open('/reports/cost-by-year');
    await see(firstRow(page)).toContainText(/1990.*463/);
    const { buffer } = await download(page, 'All matching rows as CSV');
    expect(buffer.toString()).toContain('1990,"$67,435","$1,015,571","$19,133","$1,102,139"');
    await page.getByRole('button', { name: '$1,015,571' }).click();
    await see(page.getByRole('dialog')).toContainText('of 219');
  });

  it('reports on a million flights in groups and in a pivot', async () => {
    const page = await open('/reports/routes');
    await see(firstRow(page)).toContainText(/O'Hare.*54,597.*7\.1.*42,175,185/, { timeout: 50_000 });
    await page.getByRole('link', { name: 'Delay by airport and month' }).click();
    await see(firstRow(page)).toContainText(/Abilene.*437.*2\.1.*7\.5.*19\.3.*5\.2/);
  });

  it('loads the accounts under one when it is opened, and shows a match with its ancestors', async () => {
    const asked = [];
    const page = await open('/accounts', { prepare: (page) => page.on('request', (each) => asked.push(each.url())) });
    const forChildren = () => asked.filter((url) => /parentId\.(eq|in)=5000&/.test(url));
    await see(page.getByRole('button', { name: 'Expand Expenses' })).toBeVisible();
    expect(forChildren()).toEqual([]);
    await page.getByRole('button', { name: 'Expand Expenses' }).click();
    await see(page.getByRole('row', { name: /Freight/ })).toHaveAttribute('aria-level', '2');
    expect(forChildren()).toHaveLength(1);
    await page.getByRole('searchbox').fill('petty');
    await see(page.getByRole('treegrid')).toContainText(/Assets.*Cash.*Petty cash/);
  });

  it('keeps an edit from the record page through a restart', async () => {
    const { id } = await addInvoice('FORM-1');
    const page = await open(`/invoices/${id}`);
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('textbox', { name: 'City' }).fill('Tromsø');
    await save(page);
    await see(page.getByRole('button', { name: 'Edit' })).toBeFocused();
    await see(page.getByRole('main')).toContainText('Tromsø');

    expect(await admin.stop()).toBe(0);
    await startAgain();
    await page.reload();
    await see(page.getByRole('main')).toContainText('Tromsø');
    await page.goto(`${admin.url}invoices/nonsense`);
    await see(page.getByRole('main')).toContainText('There is no invoice at this address');
  });

  it('chooses an account in a cell, pastes names, numbers and tags, and filters by the account', async () => {
    for (const number of ['BOOK-1', 'BOOK-2', 'BOOK-3']) await addInvoice(number);
    const page = await open('/invoices?q=BOOK-&sort=number');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await (await cellOf(page, 'BOOK-1', 'Account')).click();
    await page.keyboard.type('petty');
    await page.getByRole('option', { name: 'Petty cash', exact: true }).click();
    await page.evaluate(() => navigator.clipboard.writeText('cafe supplies\taudit, q3\n5210\t'));
    await (await cellOf(page, 'BOOK-2', 'Account')).click();
    await page.keyboard.press('ControlOrMeta+v');
    await see(page.getByRole('grid')).toContainText(/Petty cash.*Café supplies.*Road freight/);
    await save(page);
    await expect.poll(() => stored('BOOK-1'), { timeout: 20_000 }).toMatchObject([{ accountId: 1130 }]);
    expect(await stored('BOOK-2')).toMatchObject([{ accountId: 5720, tags: ['audit', 'q3'] }]);
    expect(await stored('BOOK-3')).toMatchObject([{ accountId: 5210, tags: [] }]);

    await page.getByRole('button', { name: 'Filter', exact: true }).click();
    await page.getByRole('dialog').getByText('Account', { exact: true }).click();
    await page.getByRole('textbox', { name: 'Search values' }).fill('petty');
    await page.getByRole('checkbox', { name: /^Petty cash( \d+)?$/ }).click();
    await page.keyboard.press('Escape');
    await see(page.getByRole('grid').getByRole('link')).toHaveText(['BOOK-1']);
  });

  it('copies an invoice with its account and tags into a new row', async () => {
    await addInvoice('COPY-1', { accountId: 5210, tags: ['audit', 'a, b'] });
    const page = await open('/invoices?q=COPY-');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await (await cellOf(page, 'COPY-1', 'Status')).click();
    await (await cellOf(page, 'COPY-1', 'Tags')).click({ modifiers: ['Shift'] });
    await page.keyboard.press('ControlOrMeta+c');
    await page.getByRole('button', { name: 'Add row' }).click();
    await page.keyboard.type('COPY-2');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ControlOrMeta+v');
    await save(page);
    await expect
      .poll(() => stored('COPY-2'), { timeout: 20_000 })
      .toMatchObject([{ accountId: 5210, tags: ['audit', 'a, b'] }]);
  });

  it('edits the account and tags on the record page', async () => {
    const { id } = await addInvoice('FORM-2', { accountId: 1130, tags: ['audit'] });
    const page = await open(`/invoices/${id}`);
    await see(page.getByRole('main')).toContainText(/Petty cash.*audit/);
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('combobox', { name: 'Account' }).click();
    await page.keyboard.type('5210');
    await page.getByRole('option', { name: 'Road freight', exact: true }).click();
    await page.getByLabel('Tags', { exact: true }).fill('audit, urgent');
    await save(page);
    await see(page.getByRole('button', { name: 'Edit' })).toBeFocused();
    await see(page.getByRole('main')).toContainText(/Road freight.*urgent/);
    expect(await stored('FORM-2')).toMatchObject([{ accountId: 5210, tags: ['audit', 'urgent'] }]);
  });

  it('imports the account and tags that it exports', async () => {
    await addInvoice('TRIP-1', { accountId: 5720, tags: ['audit', 'a, b'] });
    const page = await open('/invoices?q=TRIP-');
    await see(firstRow(page)).toContainText('TRIP-1');
    const text = (await download(page, 'All matching rows as CSV')).buffer.toString();
    expect(text).toContain('Café supplies');
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await choose(page, {
      name: 'trip.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(text.replace('TRIP-1', 'TRIP-2')),
    });
    await page.getByRole('table').getByText('In the file').waitFor();
    await page.getByRole('button', { name: 'Next', exact: true }).click();
    await page.getByRole('button', { name: 'Import 1 row' }).click();
    await expect
      .poll(() => stored('TRIP-2'), { timeout: 20_000 })
      .toMatchObject([{ accountId: 5720, tags: ['audit', 'a, b'] }]);
  });

  it('keeps drafts while the server is stopped, and saves them once when it is back', async () => {
    await addInvoice('DOWN-1');
    const page = await open('/invoices?q=DOWN');
    await type(page, 'Oslo', 'Bergen');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(() => navigator.clipboard.writeText('DOWN-2\tDraft\tZed\tMolde\t5'));
    await page.getByRole('button', { name: 'Add row' }).click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+v');
    await see(page.getByRole('grid')).toContainText('Molde');

    await admin.stop();
    await save(page);
    await see(page.getByRole('alert')).toContainText(/server (cannot|could not) be reached/);
    await see(page.getByRole('grid')).toContainText(/Molde.*Bergen/);

    await startAgain();
    await save(page);
    await see(page.getByRole('link', { name: 'DOWN-2' })).toBeVisible();
    expect(await stored('DOWN-1')).toMatchObject([{ supplier: { city: 'Bergen' } }]);
    expect(await stored('DOWN-2')).toHaveLength(1);
  });

  it('shows a conflict on the cell that another page has changed', async () => {
    await addInvoice('BOTH-1');
    const first = await open('/invoices?q=BOTH');
    const second = await open('/invoices?q=BOTH');
    await type(second, 'Oslo', 'Narvik');
    await type(first, 'Oslo', 'Bergen');
    await save(first);
    await expect.poll(() => stored('BOTH-1'), { timeout: 20_000 }).toMatchObject([{ supplier: { city: 'Bergen' } }]);

    await save(second);
    await see(second.getByRole('gridcell', { name: 'Narvik' })).toHaveAccessibleDescription(/Bergen/);
    expect(await stored('BOTH-1')).toMatchObject([{ supplier: { city: 'Bergen' } }]);
    await save(second);
    await expect.poll(() => stored('BOTH-1'), { timeout: 20_000 }).toMatchObject([{ supplier: { city: 'Narvik' } }]);
  });

  it('opens CSV and JSON files, and the workbook that it exports', async () => {
    const page = await open('/open');
    await choose(page, dataFile('zipcodes.csv'));
    await see(firstRow(page)).toContainText(/00501.*Holtsville/);
    await see(page.getByRole('main')).toContainText('of 42,049');

    await choose(page, dataFile('movies.json'));
    await see(firstRow(page)).toContainText(/The Land Girls.*146,083/);
    const workbook = await download(page, 'All matching rows for Excel');
    expect(workbook.name).toBe('movies.xlsx');
    await choose(page, { ...workbook, mimeType: 'application/octet-stream' });
    await see(page.getByRole('grid', { name: 'movies.xlsx' })).toContainText(/The Land Girls.*146,083/);
    await see(page.getByRole('main')).toContainText('of 3,201');
  });

  it('takes a dropped file, offers each of its lists, and says what it could not read', async () => {
    const page = await open('/open');
    await drop(page, 'graph.json', '{"links":[{"to":"Bo"}],"nodes":[{"id":1,"name":"Al"},{"id":1,"name":"Cy"}]}');
    await see(page.getByRole('grid')).toContainText(/Al.*Cy/);
    await page.getByRole('combobox', { name: 'List' }).click();
    await page.getByRole('option', { name: 'links' }).click();
    await see(firstRow(page)).toContainText('Bo');

    await drop(page, 'cut.json', '[{"a":');
    await see(page.getByRole('alert')).toContainText('cut.json could not be opened. The file is not valid JSON.');
    await drop(page, 'long.csv', 'a,b\n1,2\n3,4\n5,6,7\n8,9');
    await see(page.getByRole('main')).toContainText('Row 4: This row has more cells than the header.');
    await see(page.getByRole('grid')).toContainText(/5.*6.*7.*8.*9/);
  });

  it.each(['light', 'dark'])('has no accessibility violation in the %s theme', async (colorScheme) => {
    const page = await open('/', { prepare: (page) => page.emulateMedia({ colorScheme }) });
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    for (const [link, text] of [
      ['Overview', 'Strikes by year'],
      ['Invoices', 'INV-2200'],
      ['INV-2200', 'Recurring'],
      ['Wildlife strikes', 'of 10,000'],
      ['Accounts', 'Liabilities'],
      ['Reports', 'Canada goose'],
      ['Cost by year and size', '$1,015,571'],
      ['Open a file', 'Drop a file'],
    ]) {
      await page.getByRole('link', { name: link, exact: true }).click();
      await see(page.getByRole('main')).toContainText(text);
      expect(await page.evaluate('axe.run().then((results) => results.violations)')).toEqual([]);
    }
  });
});
