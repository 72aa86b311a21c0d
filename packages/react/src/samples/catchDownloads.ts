import { onTestFinished, vi } from 'vitest';

/** For tests: keeps downloads from the browser, and gives a function that waits for the next one. */
export function catchDownloads(): () => Promise<{ name: string; file: Blob }> {
  const links: HTMLAnchorElement[] = [];
  const spy = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function (this: HTMLAnchorElement) {
    links.push(this);
  });
  onTestFinished(() => spy.mockRestore());
  return async () => {
    const { download, href } = await vi.waitUntil(() => links.shift(), { timeout: 20_000 });
    return { name: download, file: await (await fetch(href)).blob() };
  };
}
