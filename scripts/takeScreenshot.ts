// Writes the README's picture of the admin app.
import { join } from 'node:path';
import { chromium } from 'playwright';
import { findBrowser } from './findBrowser.ts';
import { serveAdmin } from './serveAdmin.ts';

const admin = await serveAdmin();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 760 },
    deviceScaleFactor: 1.5,
    locale: 'en-US',
    timezoneId: 'UTC',
  });
  await page.goto(new URL('/strikes', (await admin.start()).url).href);
  await page.getByText('of 10,000').first().waitFor();
  await page.waitForLoadState('networkidle');
  await page.screenshot({ path: join(import.meta.dirname, '../docs/screenshot.png') });
} finally {
  await browser.close();
  await admin.close();
}
