import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { expect, it } from 'vitest';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const RESET = `
  * { margin: 0; padding: 0; border: 0 solid }
  button, input { background: transparent; border-radius: 0; color: inherit; padding: 0 }
  th, td, tr { border-width: 0; text-align: inherit }
  svg { display: block }`;

const looks = (root) =>
  [...root.querySelectorAll('th, td, tr, button, input')].map((element) => {
    const { padding, borderWidth, backgroundColor, textAlign } = getComputedStyle(element);
    return [element.className, padding, borderWidth, backgroundColor, textAlign];
  });

it.each([
  ['outside any layer', RESET],
  ['in a base layer', `@layer base { ${RESET} }`],
])('looks the same under a reset %s', (_where, css) => {
  const { container } = render(<DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(2)} />);
  const before = looks(container);
  render(<style>{css}</style>);
  expect(looks(container)).toEqual(before);
});

it("gives way to a page's own class", () => {
  const { container } = render(<DataTable label="Empty" rows={[]} className="mine" />);
  render(<style>{'.mine { padding: 7px }'}</style>);
  expect(getComputedStyle(container.firstChild).padding).toBe('7px');
});
