import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { expect, it } from 'vitest';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import styles from '../../styles.css?inline';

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

const app = (order, reset, own) =>
  `@layer ${order}; @layer ${reset} { ${RESET} } @layer ${own} { .mine { font-size: 12px } }`;
const TAILWIND = app('theme, base, components, utilities', 'base', 'utilities');

it.each([
  ['after Tailwind', [TAILWIND, styles]],
  ['before Tailwind', [styles, TAILWIND]],
  ["after Tailwind's components", [app('theme, base, components, utilities', 'base', 'components'), styles]],
  ['named among its layers', [app('theme, base, colonnade, components, utilities', 'base', 'utilities'), styles]],
  ['imported into a layer', [app('reset, vendor, app', 'reset', 'app'), `@layer vendor { ${styles} }`]],
])('sits between a layered reset and a layered class, %s', (_where, sheets) => {
  const { container } = render(<DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(2)} />);
  // A shadow root has a layer order of its own.
  const shadow = render(<div />).container.firstChild.attachShadow({ mode: 'open' });
  shadow.innerHTML = sheets.map((css) => `<style>${css}</style>`).join('') + container.innerHTML;
  expect(looks(shadow)).toEqual(looks(container));
  shadow.querySelector('div').classList.add('mine');
  expect(getComputedStyle(shadow.querySelector('td')).fontSize).toBe('12px');
});

it("keeps a select's arrow clear of its border in right-to-left", () => {
  const { container } = render(
    <div dir="rtl">
      <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(30)} />
    </div>,
  );
  expect(getComputedStyle(container.querySelector('select'))).toMatchObject({
    appearance: 'none',
    paddingLeft: '26px',
    backgroundPositionX: expect.stringMatching(/^(calc\(0% \+ )?9px/),
  });
});

it.each([
  ['ltr', 'rtl', '-1 1'],
  ['rtl', 'ltr', '1'],
])('turns its arrows by the nearest dir: %s around %s', (outer, inner, scale) => {
  const { container } = render(
    <div dir={outer}>
      <div dir={inner}>
        <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(30)} />
      </div>
    </div>,
  );
  expect(getComputedStyle(container.querySelector('[data-icon=next]')).scale).toBe(scale);
});

it('has no :dir() rule, which bundlers rewrite as a test of the language', () => {
  const css = [...document.styleSheets].flatMap((sheet) => Array.from(sheet.cssRules, (rule) => rule.cssText)).join('');
  expect(css).toContain('.colonnade-icon');
  expect(css).not.toContain(':dir(');
});
