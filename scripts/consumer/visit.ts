import assert from 'node:assert/strict';
import { chromium, type Page } from 'playwright';
import { findBrowser } from '../findBrowser.ts';

/** Opens a page in another locale and zone than the server's. Any warning, error or policy violation fails. */
export async function visit(url: string, work: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const complaints: string[] = [];
  try {
    const page = await browser.newPage({ locale: 'de-DE', timezoneId: 'Asia/Tokyo' });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const { url: from } = message.location();
      const isComplaint = message.type() === 'error' || message.type() === 'warning';
      if (isComplaint && !from.endsWith('/favicon.ico')) complaints.push(`${message.text()} (${from})`);
    });
    // A refused `eval` that is caught leaves nothing in the console.
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`${event.violatedDirective} refused ${event.blockedURI} in ${event.sourceFile}`),
      ),
    );
    await page.goto(url);
    await work(page);
  } catch (error) {
    console.error(`At ${url}, the console had said:`, complaints);
    throw error;
  } finally {
    await browser.close();
  }
  assert.deepEqual(complaints, [], `The console was not quiet at ${url}`);
}
