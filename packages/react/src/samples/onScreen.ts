import { page } from 'vitest/browser';

/** The texts of a column's cells, top to bottom. */
export function cellsOf(header: string): string[] {
  const heading = page.getByRole('columnheader', { name: header, exact: true }).element();
  const position = [...heading.parentElement!.children].indexOf(heading);
  return [...heading.closest('table')!.tBodies[0]!.rows].flatMap((row) => row.cells[position]?.textContent ?? []);
}

export const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
