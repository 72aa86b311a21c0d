import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { openInFirefox } from '../../../../scripts/openInFirefox.ts';

const PATIENCE = 60_000;
const GRID = '[role=grid]';

let firefox;
let page;
const errors = [];

beforeAll(async () => {
  firefox = await openInFirefox(import.meta.dirname);
});
// A tab for each test, because a page with unsaved edits asks before it is left.
beforeEach(async () => {
  page = await firefox.browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => errors.push(error));
});
afterEach(async () => {
  await page.close();
  if (errors.length > 0) throw new AggregateError(errors.splice(0), 'The page threw.');
});
afterAll(() => firefox?.close());

const expectSoon = (read) => expect.poll(read, { timeout: PATIENCE });
const header = (id) => `th[data-column=${id}]`;
// Columns count from 1.
const cell = (row, column) => `tbody > [data-index="${row}"] > [aria-colindex="${column}"]`;
const textOf = (selector) => page.$eval(selector, (element) => element.innerText.trim());
const boxOf = (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
const click = (selector) => page.locator(selector).click();
const choose = (role, name) => click(`::-p-aria([role="${role}"][name="${name}"])`);
const expectFocusIn = (selector) =>
  expectSoon(() => page.evaluate((it) => !!document.activeElement.closest(it), selector)).toBe(true);

async function open(params = '') {
  await page.goto(`${firefox.url}?${params}`);
  await page.waitForSelector(`${GRID}[aria-readonly=false] ${cell(0, 1)}`);
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

async function drag(x, y, toX, toY) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 5 });
  await page.mouse.up();
}

/** The number of the row that is drawn just above the totals. */
const lastInView = () =>
  page.$eval('tfoot', (foot) => {
    const { top } = foot.getBoundingClientRect();
    return Number(document.elementFromPoint(innerWidth / 2, top - 10).closest('tr')?.dataset.index) + 1;
  });

describe('in Firefox', () => {
  it('reaches the millionth row by scrollbar, wheel and keyboard', async () => {
    await open('rows=1000000');
    await page.$eval(GRID, (grid) => grid.scrollTo(0, grid.scrollHeight / 2));
    await expectSoon(lastInView).toBeGreaterThan(499_000);
    const middle = await lastInView();
    expect(middle).toBeLessThan(501_000);
    await page.mouse.move(600, 300);
    await page.mouse.wheel({ deltaY: 200 });
    await expectSoon(lastInView).toBe(middle + 5);

    await page.$eval(GRID, (grid) => grid.scrollTo(0, grid.scrollHeight));
    await expectSoon(lastInView).toBe(1_000_000);
    await page.mouse.wheel({ deltaY: -200 });
    await expectSoon(lastInView).toBe(999_995);
    await page.mouse.wheel({ deltaY: 400 });
    await expectSoon(lastInView).toBe(1_000_000);

    await click(cell(999_998, 2));
    await press('Control', 'ArrowUp');
    await expectSoon(lastInView).toBeLessThan(20);
    await press('Control', 'End');
    await expectSoon(lastInView).toBe(1_000_000);
  });

  it.each(['ltr', 'rtl'])('%s: keeps pinned columns, header groups and totals in place', async (dir) => {
    await open(`dir=${dir}`);
    await expectSoon(() => textOf('tfoot')).toContain('225');
    const places = () =>
      Promise.all([header('id'), header('note'), 'tfoot [data-pin=start]'].map(boxOf)).then((boxes) =>
        boxes.map(({ x, y }) => [Math.round(x), Math.round(y)]),
      );
    const before = await places();
    const { x } = await boxOf(header('count'));
    const by = dir === 'rtl' ? -200 : 200;
    await page.$eval(GRID, (grid, left) => grid.scrollTo(left, 400), by);
    await expectSoon(async () => (await boxOf(header('count'))).x).toBeCloseTo(x - by, 0);
    expect(await places()).toEqual(before);
    await expectSoon(async () => (await boxOf(cell(15, 1))).x).toBeCloseTo(before[0][0], 0);
    const group = await boxOf('th.colonnade-group');
    expect(group.x).toBeCloseTo((await boxOf(header(dir === 'rtl' ? 'price' : 'count'))).x, 0);
    expect(group.width).toBeCloseTo(340, 0);
  });

  it('resizes and moves a column by mouse', async () => {
    await open();
    const edge = await boxOf(`${header('item')} .colonnade-resizer`);
    const [x, y] = [Math.round(edge.x + edge.width / 2), Math.round(edge.y + edge.height / 2)];
    await drag(x, y, x + 60, y);
    await expectSoon(async () => (await boxOf(header('item'))).width).toBeCloseTo(240, 0);
    await drag((await boxOf(header('status'))).x + 30, y, (await boxOf(header('item'))).x + 20, y);
    await expectSoon(() => textOf(cell(0, 2))).toBe('Approved');
    expect(await page.$('[aria-sort]')).toBeNull();
  });

  it('filters from the header menu', async () => {
    await open();
    await page.hover(header('item'));
    await click(`${header('item')} [aria-haspopup]`);
    await click('[role=menuitem]::-p-text(Filter)');
    await expectFocusIn('[role=dialog] input');
    await page.keyboard.type('42');
    await press('Enter');
    await expectSoon(() => textOf(cell(0, 2))).toBe('Item 42');
  });

  it('chooses an option in a dropdown and in a cell', async () => {
    await open();
    await click('[role=combobox]');
    await choose('option', 'On hold');
    await expectSoon(() => textOf('[role=combobox]')).toBe('On hold');
    await page.waitForSelector('[role=listbox]', { hidden: true });
    await click(cell(0, 3));
    await press('Enter');
    await choose('option', 'New');
    await expectSoon(() => textOf(cell(0, 3))).toBe('New');
    await expectFocusIn(GRID);
  });

  it('starts an edit by typing or Enter, and moves on by Enter or Tab', async () => {
    await open();
    await click(cell(0, 2));
    await page.keyboard.type("/Zoe's");
    await press('Enter');
    await expectSoon(() => textOf(cell(0, 2))).toBe("/Zoe's");
    await expectFocusIn(cell(1, 2));
    await press('Enter');
    await expectFocusIn('input, textarea');
    await press('End');
    await page.keyboard.type('b');
    await press('Tab');
    await expectSoon(() => textOf(cell(1, 2))).toBe('Item 2b');
    await expectFocusIn(cell(1, 3));
  });

  it('copies and pastes a block through the clipboard', async () => {
    await open();
    await click(cell(0, 2));
    await press('Shift', 'ArrowRight');
    await press('Shift', 'ArrowDown');
    await press('Control', 'c');
    await click(cell(4, 2));
    await press('Control', 'v');
    const pasted = () => Promise.all([cell(4, 2), cell(4, 3), cell(5, 2), cell(5, 3)].map(textOf));
    await expectSoon(pasted).toEqual(['Item 1', 'Approved', 'Item 2', 'On hold']);
  });

  // A drag clears the text selection, which is where Firefox sends its clipboard events.
  it('cuts a block that was selected by mouse', async () => {
    await open();
    const [from, to] = [await boxOf(cell(0, 2)), await boxOf(cell(1, 2))];
    await drag(from.x + 20, from.y + 20, to.x + 40, to.y + 20);
    await expectSoon(() => page.$$eval('td[aria-selected=true]', (cells) => cells.length)).toBe(2);
    await press('Control', 'x');
    await expectSoon(() => textOf(cell(0, 2))).not.toBe('Item 1');
    await press('ArrowDown');
    await press('Control', 'v');
    await expectSoon(() => Promise.all([cell(1, 2), cell(2, 2)].map(textOf))).toEqual(['Item 1', 'Item 2']);
  });

  it('imports the workbook that it exported', async () => {
    await open();
    await choose('button', 'Export');
    await click('[role=menuitem]::-p-text(Excel)');
    const file = join(firefox.downloads, 'Orders.xlsx');
    // Firefox keeps an empty file under the name until the download is whole.
    await expectSoon(() => existsSync(file) && statSync(file).size > 0).toBe(true);
    await choose('button', 'Import');
    await (await page.waitForSelector('[type=file]')).uploadFile(file);
    await choose('button', 'Next');
    await choose('button', 'Import 50 rows');
    await expectSoon(() => textOf('#imported')).toBe('Same');
  });

  it('makes the grid one tab stop', async () => {
    await open();
    await choose('button', 'After');
    await press('Shift', 'Tab');
    await expectFocusIn(`${GRID} :is(th, td)`);
    await press('Shift', 'Tab');
    await expectFocusIn(`button:not(${GRID} *)`);
    await press('Tab');
    await expectFocusIn(`${GRID} :is(th, td)`);
    await press('Tab');
    await expectFocusIn('main > button');
  });
});
