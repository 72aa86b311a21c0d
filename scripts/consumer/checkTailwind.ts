import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright';
import { serve } from './checkVite.ts';
import type { Project } from './Project.ts';
import { visit } from './visit.ts';

/** Opens one of the host's pages. Its main.tsx reads the options. */
type Open = (options: Record<string, string>) => Promise<Page>;
type Check = [name: string, run: (open: Open) => Promise<void>];

/** Tailwind 4, a shadcn/ui theme, and Radix's dialog and tabs. Every check runs, and each failure is listed. */
export async function checkTailwind(project: Project): Promise<void> {
  project.run('vite build --logLevel warn');
  const failures: string[] = [];
  await serve(project, "default-src 'self'; style-src 'self' 'unsafe-inline'", (url) =>
    visit(url, async (page) => {
      page.setDefaultTimeout(10_000);
      const open: Open = async (options) => {
        await page.goto(`${url}?${new URLSearchParams(options)}`);
        await page.getByRole('button').first().waitFor();
        return page;
      };
      for (const [name, run] of [...ORDERS, ...DARK, ...LAYOUTS, ...ESCAPES]) {
        await run(open).catch((error: unknown) => failures.push(`${name}: ${String(error)}`));
      }
    }),
  );
  if (failures.length > 0) throw new Error(`The tailwind host failed.\n\n${failures.join('\n\n')}`);
}

const ORDERS = ['tailwind,colonnade', 'colonnade,tailwind'].map((sheets): Check => [
  `Classes win and the preflight does not, with ${sheets}`,
  async (open) => {
    const alone = await boxesOf(await open({ page: 'invoices', sheets: 'colonnade' }));
    assert.deepEqual(await boxesOf(await open({ page: 'invoices', sheets })), alone);

    const page = await open({ page: 'classes', sheets });
    const table = page.locator('.h-64');
    assert.equal(await styleOf(table, 'height'), '256px');
    assert.ok(await table.evaluate((root) => root.scrollHeight <= root.clientHeight), 'The table spills over');
    for (const part of [table, page.getByRole('gridcell').first(), page.getByRole('searchbox'), pagerOf(page)]) {
      assert.equal(await styleOf(part, 'font-size'), '12px');
    }
  },
]);

const DARK = ['tailwind,colonnade', 'tailwind,colonnade,shadcn', 'shadcn,colonnade,tailwind'].flatMap((sheets) =>
  ['html', 'main'].map((dark): Check => [
    `A dark class on ${dark}, with ${sheets}`,
    async (open) => {
      const page = await open({ page: 'invoices', sheets, dark });
      const [main, grid] = [page.getByRole('main'), page.getByRole('grid')];
      await page.getByRole('button', { name: 'Filter by Status' }).click();
      for (const surface of [grid, page.getByRole('dialog')]) {
        assert.ok((await brightnessOf(surface, 'background-color')) < 40, 'A background is not dark');
        assert.ok((await brightnessOf(surface, 'color')) > 200, 'Text is not light');
        assert.equal(await styleOf(surface, 'color-scheme'), 'dark');
      }
      assert.ok((await brightnessOf(pagerOf(page), 'color')) > 140, 'The pager cannot be read');
      assert.equal(await styleOf(main, 'color-scheme'), 'normal');
      if (!sheets.includes('shadcn')) return;
      for (const property of ['background-color', 'color', 'font-family']) {
        assert.equal(await styleOf(grid, property), await styleOf(main, property));
      }
    },
  ]),
);

const LAYOUTS: Check[] = [
  ...['flex', 'grid'].map((layout): Check => [
    `14 columns scroll in a ${layout} item`,
    async (open) => {
      const page = await open({ page: layout });
      const [wide, room] = await page.evaluate(() => [document.documentElement.scrollWidth, innerWidth] as const);
      assert.ok(wide <= room, `The page is ${wide} px wide in a window of ${room} px`);
      const [all, shown] = await page.getByRole('grid').evaluate((it) => [it.scrollWidth, it.clientWidth] as const);
      assert.ok(all > shown && shown > room / 2, `The table shows ${shown} px of ${all} px`);
    },
  ]),
  [
    'A tab that is hidden and shown keeps its rows',
    async (open) => {
      const page = await open({ page: 'tabs' });
      const grid = page.getByRole('grid');
      await grid.evaluate((scroller) => scroller.scrollTo({ top: 30_000 }));
      await page.getByRole('gridcell', { name: 'INV-755', exact: true }).waitFor();
      await settle(page);
      const before = await rowsInView(grid);
      assert.ok(before.includes('INV-755'), `The rows in view are ${before.join()}`);
      for (const name of ['Notes', 'Invoices']) {
        await page.getByRole('tab', { name }).click();
        await page.getByRole('tabpanel', { name }).waitFor();
        await settle(page);
      }
      assert.deepEqual(await rowsInView(grid), before);
    },
  ],
];

/** Each opens something inside the dialog, and returns it. */
const OPENERS: Record<string, (page: Page) => Promise<Locator>> = {
  async 'a short dropdown'(page) {
    await page.locator('form').getByRole('combobox', { name: 'Status' }).click();
    return page.getByRole('listbox');
  },
  async 'a long dropdown'(page) {
    await page.locator('form').getByRole('combobox', { name: 'Depot' }).click();
    return page.getByRole('listbox');
  },
  async 'a cell editor'(page) {
    await page.locator('[role=grid][aria-readonly=false]').waitFor();
    await page.getByRole('gridcell', { name: 'Oslo Paper' }).dblclick();
    return page.getByRole('grid').getByRole('textbox');
  },
  async 'a filter'(page) {
    await page.getByRole('button', { name: 'Filter by Status' }).click();
    return page.getByRole('checkbox', { name: 'On hold' });
  },
  async 'a header menu'(page) {
    const header = page.getByRole('columnheader', { name: 'Supplier' });
    await header.hover();
    await header.locator('[aria-haspopup=menu]').click();
    return page.getByRole('menu');
  },
};

const ESCAPES = Object.entries(OPENERS).map(([name, openInner]): Check => [
  `Escape closes ${name}, and then the dialog`,
  async (open) => {
    const page = await open({ page: 'dialog' });
    const title = page.getByText('Review', { exact: true });
    await page.getByRole('button', { name: 'Open' }).click();
    const inner = await openInner(page);
    await inner.waitFor();
    await settle(page);

    await page.keyboard.press('Escape');
    await inner.waitFor({ state: 'hidden' });
    await settle(page);
    assert.ok(await title.isVisible(), 'The first Escape closed the dialog too');

    await page.keyboard.press('Escape');
    await title.waitFor({ state: 'hidden' }).catch(() => assert.fail('The second Escape left the dialog open'));
  },
]);

function pagerOf(page: Page): Locator {
  return page.getByText(/ of 60$/).first();
}

function styleOf(element: Locator, property: string): Promise<string> {
  return element.evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), property);
}

/** From 0 to 255. A canvas turns any notation for a colour into sRGB. */
async function brightnessOf(element: Locator, property: string): Promise<number> {
  return element.page().evaluate(
    (colour) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      for (context.fillStyle of ['gray', colour]) context.fillRect(0, 0, 1, 1);
      const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
      return (red + green + blue) / 3;
    },
    await styleOf(element, property),
  );
}

/** What a preflight would take from the cells and controls. */
function boxesOf(page: Page): Promise<string[][]> {
  return page.locator('main :is(th, td, button, input, select):not([aria-hidden=true])').evaluateAll((elements) =>
    elements.map((element) => {
      const { padding, borderWidth, borderRadius, backgroundColor, fontSize, fontWeight } = getComputedStyle(element);
      return [element.className, padding, borderWidth, borderRadius, backgroundColor, fontSize, fontWeight];
    }),
  );
}

function rowsInView(grid: Locator): Promise<string[]> {
  return grid.evaluate((scroller) => {
    const view = scroller.getBoundingClientRect();
    return [...scroller.querySelectorAll('[role=gridcell]')].flatMap((cell) => {
      const { top, bottom } = cell.getBoundingClientRect();
      return cell.textContent.startsWith('INV-') && bottom > view.top && top < view.bottom ? [cell.textContent] : [];
    });
  });
}

/** Waits out the frames in which observers report and focus moves. */
async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
  });
}
