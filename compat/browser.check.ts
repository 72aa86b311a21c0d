import { decodeQuery, encodeQuery } from 'colonnade/query';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openPage } from './browser.ts';
import { everyRelease } from './Release.ts';

describe.each(await everyRelease())('what $version left in a browser', ({ app, path, read }) => {
  let page: Awaited<ReturnType<typeof openPage>>;
  beforeAll(async () => void (page = await openPage(path('page.tsx'), app.columns)));
  afterAll(() => page?.close());

  describe.each(read('links').map((link) => [link.form, link] as const))('the query "%s"', (form, link) => {
    it('keeps its URL form', () => {
      expect(decodeQuery(app.columns, form)).toEqual(link.query);
      expect(String(encodeQuery(link.query))).toBe(form);
    });

    it('opens from a link, with and without a prefix', async () => {
      for (const address of link.addresses) {
        await page.visit(address);
        await expect.poll(page.screen, { message: address }).toEqual(link.screen);
      }
    });
  });

  const { entries, screen, views } = read('storage');

  it('opens with the stored layout', async () => {
    await page.visit('', entries);
    await expect.poll(page.screen).toEqual(screen);
  });

  it.each(Object.entries(views))('applies the view %s', async (name, expected) => {
    await page.visit('', entries);
    await page.applyView(name);
    await expect.poll(page.screen).toEqual(expected);
  });

  it('keeps the layout and views when another view is saved', async () => {
    await page.visit('', entries);
    await page.saveView('Added later');
    await page.visit('', await page.storage());
    await expect.poll(page.screen).toEqual(screen);
    for (const [name, expected] of Object.entries({ ...views, 'Added later': screen })) {
      await page.applyView(name);
      await expect.poll(page.screen, { message: name }).toEqual(expected);
    }
  });
});
