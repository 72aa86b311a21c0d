import { page } from 'vitest/browser';

/** The texts of a column's cells, top to bottom. */
export function cellsOf(header: string): string[] {
  const heading = page.getByRole('columnheader', { name: header, exact: true }).element();
  const position = [...heading.parentElement!.children].indexOf(heading);
  return [...heading.closest('table')!.tBodies]
    .flatMap((body) => [...body.rows])
    .flatMap((row) => row.cells[position]?.textContent ?? []);
}

export const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** The body rows that can be seen, at least in part. */
export function rowsInView(): HTMLTableRowElement[] {
  const grid = document.querySelector('table')!;
  const top = grid.tHead!.getBoundingClientRect().bottom;
  const bottom = grid.getBoundingClientRect().top + grid.clientHeight;
  return [...grid.querySelectorAll<HTMLTableRowElement>('tbody > tr')].filter((row) => {
    const box = row.getBoundingClientRect();
    return box.bottom > top && box.top < bottom;
  });
}

export async function nextFrames(count = 2): Promise<void> {
  while (count-- > 0) await new Promise(requestAnimationFrame);
}

/** The mounted lines of a treegrid as text, each set in by its level, with a bar between its filled cells. */
export function linesOf(): string[] {
  return [...document.querySelectorAll<HTMLTableRowElement>('[role=treegrid] > tbody > [aria-level]')].map((row) => {
    const texts = [...row.cells].map(({ textContent }) => textContent.trim()).filter(Boolean);
    return '  '.repeat(Number(row.ariaLevel) - 1) + texts.join(' | ');
  });
}
