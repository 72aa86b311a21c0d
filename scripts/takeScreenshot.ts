// Writes the pictures of the README and the manual to docs/pictures, from the admin app. Name some to take only those.
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { findBrowser } from './findBrowser.ts';
import { serveAdmin } from './serveAdmin.ts';

interface Picture {
  path: string;
  /** Brings the page to the state that the picture shows. */
  prepare?: (page: Page) => Promise<void>;
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** A cell of the invoices, by its row and its column's header. */
async function cellOf(page: Page, row: number, header: string) {
  const column = await page.getByRole('columnheader').filter({ hasText: header }).getAttribute('aria-colindex');
  return page.locator(`tbody [aria-colindex="${column}"]`).nth(row);
}

const drafts = '/invoices?status.in=draft';

const pictures: Record<string, Picture> = {
  table: { path: '/invoices' },
  filter: {
    path: '/invoices?currency.in=EUR',
    async prepare(page) {
      await press(page, 'Filter by Status');
      await page
        .getByRole('dialog')
        .getByText(/\d rows/)
        .first()
        .waitFor({ state: 'attached' });
    },
  },
  editing: {
    path: drafts,
    async prepare(page) {
      for (const [row, text] of ['1250', '-5'].entries()) {
        await (await cellOf(page, row, 'Total')).dblclick();
        await page.getByRole('grid').getByRole('textbox').fill(text);
        await page.keyboard.press('Enter');
      }
      await (await cellOf(page, 2, 'Status')).dblclick();
      await page.getByRole('option', { name: 'On hold' }).waitFor();
    },
  },
  form: {
    path: drafts,
    async prepare(page) {
      await page.getByRole('grid').getByRole('link').first().click();
      await press(page, 'Edit');
      await page.getByRole('combobox', { name: 'Account' }).click();
      await page.keyboard.type('freight');
      await page.getByRole('option', { name: 'Road freight', exact: true }).waitFor();
    },
  },
  import: {
    path: '/invoices',
    async prepare(page) {
      const lines = ['number,status,total,currency', 'A-1,Draft,12.50,EUR', 'A-2,On hold,some,EUR', 'A-3,Payed,99,USD'];
      await press(page, 'Import');
      const choosing = page.waitForEvent('filechooser');
      await press(page, 'Choose a file');
      await (await choosing).setFiles({ name: 'new.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
      await page.getByRole('table').getByText('In the file').waitFor();
      await press(page, 'Next');
      await page.getByRole('textbox', { name: 'Total, row 3' }).waitFor();
    },
  },
  groups: { path: '/invoices?currency.in=EUR&_groupBy=status,dueOn:year', prepare: openFirstGroup },
  pivot: { path: '/reports/cost-by-year' },
};

async function openFirstGroup(page: Page) {
  await page.getByRole('treegrid').getByText('Draft').first().click();
  await page.locator('[aria-level="2"]').first().waitFor();
}

async function settle(page: Page) {
  await page.waitForLoadState('networkidle');
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(pictures);
const admin = await serveAdmin();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const { url } = await admin.start();
  for (const name of names) {
    const picture = pictures[name];
    if (!picture) throw new Error(`There is no picture "${name}". There are: ${Object.keys(pictures).join(', ')}.`);
    const page = await browser.newPage({ viewport: { width: 1100, height: 600 }, locale: 'en-US', timezoneId: 'UTC' });
    page.setDefaultTimeout(15_000);
    await page.goto(new URL(picture.path, url).href);
    // The app's own navigation is no part of the library.
    await page.addStyleTag({
      content: ':has(> main) { display: block !important } :has(~ main) { display: none !important }',
    });
    await settle(page);
    await picture.prepare?.(page);
    await settle(page);
    await page.screenshot({ path: join(import.meta.dirname, `../docs/pictures/${name}.png`), animations: 'disabled' });
    await page.close();
  }
} finally {
  await browser.close();
  await admin.close();
}
