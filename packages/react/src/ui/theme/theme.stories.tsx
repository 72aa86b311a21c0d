import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import type { CSSProperties } from 'react';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import shadcn from '../../shadcn.css?inline';

const table = (
  <DataTable
    label="Invoices"
    columns={invoiceColumns}
    rows={sampleInvoices(60)}
    rowId="number"
    rowHref={({ number }) => `#${number}`}
    defaultQuery={{ filters: [{ id: 'status', op: 'in', value: ['N', 'A'] }], sort: [{ id: 'total' }], limit: 10 }}
    selectable
  />
);

// React's type for styles has no place for variables.
const themed = (variables: Record<`--${string}`, string>) => <div style={variables as CSSProperties}>{table}</div>;

export default { title: 'Settings/Theme' } satisfies Meta;

/** One colour is enough: its washes and inks are mixed from it, for light and dark. */
export const BrandColour: StoryObj = {
  render: () => themed({ '--colonnade-accent': '#0f766e', '--colonnade-radius': '12px' }),
};

const appTheme = `
  :root {
    --radius: 0.625rem;
    --background: oklch(1 0 0);
    --foreground: oklch(0.145 0 0);
    --primary: oklch(0.205 0 0);
    --primary-foreground: oklch(0.985 0 0);
    --muted: oklch(0.97 0 0);
    --muted-foreground: oklch(0.556 0 0);
    --destructive: oklch(0.577 0.245 27.325);
    --border: oklch(0.922 0 0);
    --input: oklch(0.922 0 0);
    --ring: oklch(0.708 0 0);
  }
  .dark, [data-theme='dark'] {
    --background: oklch(0.145 0 0);
    --foreground: oklch(0.985 0 0);
    --primary: oklch(0.922 0 0);
    --primary-foreground: oklch(0.205 0 0);
    --muted: oklch(0.269 0 0);
    --muted-foreground: oklch(0.708 0 0);
    --destructive: oklch(0.704 0.191 22.216);
    --border: oklch(1 0 0 / 10%);
    --input: oklch(1 0 0 / 15%);
    --ring: oklch(0.556 0 0);
  }`;

/** In a shadcn/ui app, `import 'colonnade/shadcn.css'` is all it takes. `appTheme` stands in for that app's own CSS. */
export const MatchedToShadcn: StoryObj = {
  // The stylesheet themes a whole page, so it gets a frame of its own and leaves with the story.
  parameters: { docs: { story: { inline: false, height: '600px' } } },
  render: () => (
    <>
      <style>{appTheme}</style>
      <style>{shadcn}</style>
      {table}
    </>
  ),
};

/** At 375 px the toolbar wraps and the grid scrolls sideways. */
export const Narrow: StoryObj = { render: () => <div style={{ maxWidth: 375 }}>{table}</div> };
