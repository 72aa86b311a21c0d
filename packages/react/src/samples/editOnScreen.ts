import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';

/** Waits until the table has loaded its code for editing. */
export const editingReady = () =>
  expect
    .element(page.getByRole('grid').or(page.getByRole('treegrid')), { timeout: 20_000 })
    .toHaveAttribute('aria-readonly', 'false');

/** The cell under a header, in the row at a place among the mounted ones. */
export function cellAt(header: string, place: number): HTMLTableCellElement {
  const lane = page.getByRole('columnheader', { name: header, exact: true }).element().ariaColIndex;
  return document.querySelectorAll<HTMLTableCellElement>(`tbody > tr > [aria-colindex="${lane}"]`)[place]!;
}

/** Clicks a cell and presses keys. */
export async function typeIn(header: string, place: number, keys: string): Promise<void> {
  await userEvent.click(cellAt(header, place));
  await userEvent.keyboard(keys);
}

/** What a cell shows, without the message that is tied to it. */
export const shownIn = (header: string, place: number) => cellAt(header, place).innerText.trim();

/** Pastes text into the focused cell. */
export function paste(text: string): void {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.activeElement!.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

/** What a copy of the selected cells would put on the clipboard. */
export function copy(): { text: string; html: string } {
  const clipboardData = new DataTransfer();
  document.activeElement!.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }));
  return { text: clipboardData.getData('text/plain'), html: clipboardData.getData('text/html') };
}
