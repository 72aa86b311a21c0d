import { render, screen } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { expect, it, onTestFinished } from 'vitest';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import shadcn from '../../shadcn.css?inline';

const table = <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(2)} />;
const grid = () => getComputedStyle(screen.getByRole('grid'));
const WHITE = 'rgb(255, 255, 255)';

it.each([{ className: 'dark' }, { 'data-theme': 'dark' }])('is dark under %o, and leaves the page alone', (props) => {
  const { container } = render(<div {...props}>{table}</div>);
  expect(grid().colorScheme).toBe('dark');
  expect(grid().backgroundColor).not.toBe(WHITE);
  expect(getComputedStyle(container.firstChild).colorScheme).toBe('normal');
});

it('follows the nearest theme class', () => {
  render(
    <div className="dark">
      <div data-theme="light">{table}</div>
    </div>,
  );
  expect(grid().backgroundColor).toBe(WHITE);
});

it.each([
  [{ '--colonnade-background': 'white' }, 'normal'],
  [{ '--colonnade-text': 'black' }, 'normal'],
  [{ '--colonnade-background': 'black', colorScheme: 'dark' }, 'dark'],
  [{ '--colonnade-accent': 'teal' }, 'dark'],
])('under a dark class with %o, has the scheme %s', (style, scheme) => {
  render(
    <div className="dark" style={style}>
      {table}
    </div>,
  );
  expect(grid().colorScheme).toBe(scheme);
});

it('keeps a color-scheme in the style attribute of <html>', () => {
  const root = document.documentElement;
  root.classList.add('dark');
  root.style.colorScheme = 'light';
  onTestFinished(() => {
    root.classList.remove('dark');
    root.style.removeProperty('color-scheme');
  });
  render(table);
  expect(grid().backgroundColor).toBe(WHITE);
});

it('keeps a color-scheme given to the table', () => {
  render(
    <div className="dark">
      <DataTable label="Invoices" columns={invoiceColumns} rows={[]} style={{ colorScheme: 'light' }} />
    </div>,
  );
  expect(grid().backgroundColor).toBe(WHITE);
});

it("takes shadcn/ui's colours from an inner dark class, unless the page sets ours", () => {
  render(
    <div className="dark">
      <style>{':root { --background: white } .dark { --background: rgb(1, 2, 3); --colonnade-text: red }'}</style>
      <style>{shadcn}</style>
      {table}
    </div>,
  );
  expect(grid()).toMatchObject({ backgroundColor: 'rgb(1, 2, 3)', color: 'rgb(255, 0, 0)', colorScheme: 'dark' });
});
