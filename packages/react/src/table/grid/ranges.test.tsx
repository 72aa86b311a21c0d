import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { beforeAll, describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../samples/axeFaults';
import { cellAt, copy, shownIn, typeIn } from '../../samples/editOnScreen';
import { nextFrames } from '../../samples/onScreen';
import { loadGestures } from './withGestures';

// These drag sooner after the first paint than a person could.
beforeAll(loadGestures);

const col = columnsFor();
const columns = [col.text('name'), col.number('size'), col.text('note')];
const trees = (length) => Array.from({ length }, (_, id) => ({ id, name: `Tree ${id}`, size: id, note: `n${id}` }));
const show = (props) => render(<DataTable label="Trees" columns={columns} {...props} />);
const selected = () => [...document.querySelectorAll('td[aria-selected]')].map((cell) => cell.textContent);
const shiftClick = (cell) => userEvent.click(cell, { modifiers: ['Shift'] });

describe('a block of a read-only table', () => {
  it('is selected by a drag', async () => {
    show({ rows: trees(4) });
    await userEvent.dragAndDrop(cellAt('Size', 2), cellAt('Name', 1));
    expect([selected(), getSelection().toString()]).toEqual([['Tree 1', '1', 'Tree 2', '2'], '']);
    expect(await axeFaults()).toEqual([]);
  });

  it('grows while a drag is held past the edge, and stops when it is let go', async () => {
    show({ rows: trees(5000), paging: 'scroll' });
    await userEvent.click(cellAt('Name', 0));
    const grid = page.getByRole('grid').element();
    const { x, y } = cellAt('Name', 0).getBoundingClientRect();
    const point = (type, clientY) =>
      document.activeElement.dispatchEvent(
        new PointerEvent(type, { bubbles: true, pointerType: 'mouse', clientX: x + 30, clientY }),
      );
    point('pointerdown', y + 5);
    point('pointermove', grid.getBoundingClientRect().bottom + 200);
    await expect.poll(() => copy().text, { timeout: 20_000 }).toMatch(/^Tree 0\n[^\t]*Tree 60\n/);
    point('pointerup', 0);
    const { scrollTop } = grid;
    await nextFrames(3);
    expect(grid.scrollTop).toBe(scrollTop);
  });

  it('is selected by a Shift-click, which brings the focus back from elsewhere', async () => {
    show({ rows: trees(4) });
    await userEvent.click(cellAt('Size', 0));
    await page.getByRole('searchbox').click();
    await shiftClick(cellAt('Note', 1));
    expect(copy().text).toBe('0\tn0\n1\tn1');
  });

  it('is stretched by Shift and a key, never into the header, and ended by Escape or a move', async () => {
    show({ rows: trees(4) });
    await typeIn('Size', 1, '{Shift>}{ArrowUp}{ArrowUp}{End}{/Shift}');
    expect(selected()).toEqual(['0', 'n0', '1', 'n1']);
    await userEvent.keyboard('{Escape}');
    expect(selected()).toEqual([]);
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}{ArrowLeft}');
    expect([selected(), copy().text]).toEqual([[], 'Tree 1']);
  });

  it('goes to the real clipboard with Ctrl+C', async () => {
    show({ rows: trees(4) });
    render(<textarea aria-label="Elsewhere" />);
    await typeIn('Name', 0, '{Shift>}{ArrowDown}{ArrowRight}{/Shift}{Control>}c{/Control}');
    await page.getByRole('textbox', { name: 'Elsewhere' }).click();
    await userEvent.keyboard('{Control>}v{/Control}');
    expect(document.activeElement.value).toBe('Tree 0\t0\nTree 1\t1');
  });
});

describe('a copy', () => {
  it('makes formulas inert and escapes markup', async () => {
    show({ rows: [{ id: 1, name: '=1+1', size: -42, note: '<b>a</b>\n"b"' }] });
    await typeIn('Name', 0, '{Shift>}{End}{/Shift}');
    const { text, html } = copy();
    expect(text).toBe(`'=1+1\t-42\t"<b>a</b>\n""b"""`);
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')];
    expect(cells.map((cell) => cell.textContent)).toEqual(["'=1+1", '-42', '<b>a</b>"b"']);
    expect([...cells[2].children].map(({ tagName }) => tagName)).toEqual(['BR']);
  });

  it('leaves a negative number a number in any form, and guards text that is in its place', async () => {
    const sizes = [-42n, '-42.5', '-12345678901234567891', '=A1'];
    show({ rows: sizes.map((size, id) => ({ id, size })) });
    await typeIn('Size', 0, '{Shift>}{PageDown}{/Shift}');
    expect(copy().text.split('\n')).toEqual(['-42', '-42.5', '-12,345,678,901,234,567,891', "'=A1"]);
  });

  it('is refused past the limit', async () => {
    show({ rows: trees(40_000), paging: 'scroll' });
    await typeIn('Name', 0, '{Control>}{Shift>}{End}{/Shift}{/Control}');
    expect(copy().text).toBe('');
    await expect
      .element(page.getByRole('alert'))
      .toHaveTextContent('That is 120,000 cells. At most 100,000 can be copied or changed at once.');
  });

  it('is refused when a source has not given some of the rows', async () => {
    const rows = trees(5000);
    show({ source: async (query) => queryRows(columns, rows, query), paging: 'scroll' });
    await expect.poll(() => shownIn('Name', 0)).toBe('Tree 0');
    await typeIn('Name', 0, '{Control>}{Shift>}{End}{/Shift}{/Control}');
    expect(copy().text).toBe('');
    await expect.poll(() => page.getByRole('alert').query()?.textContent).toMatch(/have not been loaded/);
  });
});
