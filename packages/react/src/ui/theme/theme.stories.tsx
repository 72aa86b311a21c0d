import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import type { CSSProperties } from 'react';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';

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

/** Point the variables at those that a shadcn/ui app already has. The first seven stand in for that app's own. */
export const MatchedToShadcn: StoryObj = {
  render: () =>
    themed({
      '--background': 'light-dark(#fff, #0a0a0a)',
      '--foreground': 'light-dark(#0a0a0a, #fafafa)',
      '--muted-foreground': 'light-dark(#666, #a3a3a3)',
      '--border': 'light-dark(#e5e5e5, #2a2a2a)',
      '--primary': 'light-dark(#171717, #e5e5e5)',
      '--primary-foreground': 'light-dark(#fafafa, #171717)',
      '--radius': '0.5rem',

      '--colonnade-background': 'var(--background)',
      '--colonnade-header-background': 'var(--background)',
      '--colonnade-text': 'var(--foreground)',
      '--colonnade-muted-text': 'var(--muted-foreground)',
      '--colonnade-border': 'var(--border)',
      '--colonnade-control-border': 'var(--border)',
      '--colonnade-accent': 'var(--primary)',
      '--colonnade-accent-text': 'var(--primary-foreground)',
      '--colonnade-radius': 'var(--radius)',
      '--colonnade-control-height': '36px',
    }),
};

/** At 375 px the toolbar wraps and the grid scrolls sideways. */
export const Narrow: StoryObj = { render: () => <div style={{ maxWidth: 375 }}>{table}</div> };
