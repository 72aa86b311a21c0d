import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright';

/** Pages, searches, sorts, filters, edits, saves, selects and exports the invoices, as a person would. */
export async function workTable(page: Page): Promise<void> {
  const grid = page.getByRole('grid', { name: 'Invoices' });
  const rows = grid.locator('tbody > tr');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const seeRows = async (first: string, count: number) => {
    await rows.first().getByRole('gridcell', { name: first, exact: true }).waitFor();
    await rows.nth(count - 1).waitFor();
    await rows.nth(count).waitFor({ state: 'detached' });
  };
  const download = async (name: string) => {
    await button('Export').click();
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('menuitem', { name }).click()]);
    return readFile(await file.path());
  };

  // These show only once the page is hydrated. In Tokyo it is already the next day.
  await rows.first().filter({ hasText: '1.200,50' }).filter({ hasText: '08:30' }).waitFor();

  const dropdown = page.getByRole('combobox', { name: 'Next status' });
  await dropdown.click();
  await page.getByRole('option', { name: 'Approved' }).click();
  await dropdown.filter({ hasText: 'Approved' }).waitFor();

  await button('Next page').click();
  await seeRows('INV-26', 25);

  await page.getByRole('searchbox').fill('oslo');
  await seeRows('INV-1', 6);

  for (const direction of ['ascending', 'descending']) {
    await button('Total').click();
    await grid.locator(`[aria-sort=${direction}]`).waitFor();
  }
  await seeRows('INV-51', 6);

  await button('Filter by Status').click();
  await page.getByRole('dialog').getByRole('checkbox', { name: 'On hold' }).click();
  await seeRows('INV-31', 2);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await grid.and(page.locator('[aria-readonly=false]')).waitFor();
  await rows.first().getByRole('gridcell', { name: '1.230,50' }).dblclick();
  await page.getByRole('textbox').fill('1.000,25');
  await page.keyboard.press('Enter');
  await button('Save').click();
  // The sort and the total go by saved values alone.
  await seeRows('INV-1', 2);
  await grid.locator('tfoot').getByText('2.200,75').waitFor();

  await rows.first().getByRole('checkbox').click();
  await grid.locator('tbody > tr[aria-selected=true]').waitFor();

  const csv = await download('All matching rows as CSV');
  const [, ...lines] = csv.toString().trimEnd().split('\r\n');
  assert.equal(lines.length, 2);
  assert.match(lines.join('\n'), /^INV-1.On hold.Oslo Paper.*200,5.*\nINV-31.On hold.Oslo Paper.*000,25/);
  const workbook = await download('Selected rows for Excel');
  assert.ok(workbook.includes('xl/workbook.xml'), 'The export is not a workbook');
}
