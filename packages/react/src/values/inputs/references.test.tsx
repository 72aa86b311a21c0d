import { render } from '@testing-library/react';
import { DataTable, RecordForm, ReferenceSelect } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../samples/axeFaults';
import { EditableTable } from '../../samples/EditableTable';
import { cellAt, copy, editingReady, paste, shownIn, typeIn } from '../../samples/editOnScreen';
import { button, cellsOf, nextFrames } from '../../samples/onScreen';

const col = columnsFor();
const named = ['Alder', 'Almond', 'Twin', 'Twin'].map((name, at) => ({
  id: 1001 + at,
  name,
  region: at % 2 ? 'S' : 'N',
}));
const accounts = [
  ...Array.from({ length: 300 }, (_, at) => ({ id: at + 1, name: `Account ${at + 1}`, region: 'N' })),
  ...named,
];
const accountColumns = [col.number('id'), col.text('name'), col.text('region')];
const sourceOf = (wait) =>
  vi.fn(async (query, options) => {
    await wait?.(query, options);
    return queryRows(accountColumns, accounts, query);
  });
const optionNames = () =>
  page
    .getByRole('option')
    .elements()
    .map((option) => option.textContent);
const dropdown = page.getByRole('combobox', { name: 'Account' });

async function show(options, rows, props) {
  const onSave = vi.fn();
  const columns = [col.text('region'), col.reference('account', { label: 'name', ...options })];
  render(<EditableTable {...{ columns, onSave }} initialRows={rows} {...props} />);
  await editingReady();
  return () => onSave.mock.calls.flatMap(([set]) => set.edited.map(({ fields }) => fields));
}

describe('a cell', () => {
  it('gets the labels of 100 rows with 40 keys in one request', async () => {
    const to = sourceOf();
    const rows = Array.from({ length: 100 }, (_, id) => ({ id, account: 200 + (id % 40) }));
    await show({ to }, rows, { defaultQuery: { limit: 100 } });
    await expect.poll(() => cellsOf('Account')).toEqual(rows.map(({ account }) => `Account ${account}`));
    expect(to).toHaveBeenCalledOnce();
    expect(to.mock.lastCall[0].filters[0].value).toHaveLength(40);
  });

  it('marks a key whose record is gone, and lets the rest of its row be saved', async () => {
    const saved = await show({ to: sourceOf(), where: () => [] }, [{ id: 1, account: 9999 }]);
    await expect.poll(() => cellsOf('Account')).toEqual(['9999Not found']);
    await typeIn('Region', 0, 'S{Enter}{Control>}s{/Control}');
    await expect.poll(saved).toEqual([{ region: { from: null, to: 'S' } }]);
  });

  it('shows the key and the cause when the source fails', async () => {
    await show({ to: sourceOf(() => Promise.reject(new Error('Offline'))) }, [{ id: 1, account: 7 }]);
    await expect.poll(() => cellsOf('Account')[0]).toMatch(/^7.*Offline$/);
  });

  it('offers no sort by keys', async () => {
    const onQueryChange = vi.fn();
    await show({ to: sourceOf() }, [{ id: 1, account: 7 }], { onQueryChange });
    await page.getByRole('columnheader', { name: 'Account' }).click();
    await page.getByRole('columnheader', { name: 'Region' }).click();
    expect(onQueryChange.mock.calls).toEqual([[{ sort: [{ id: 'region' }] }]]);
  });

  it('takes its label from the row with no request, and sorts by the new one after an edit', async () => {
    const to = sourceOf();
    const rows = [
      { id: 1, account: 5, name: 'Zed' },
      { id: 2, account: 6, name: 'Birch' },
    ];
    const saved = await show({ to, labelAt: 'name' }, rows, {
      autoSave: true,
      defaultQuery: { sort: [{ id: 'account' }] },
    });
    expect(cellsOf('Account')).toEqual(['Birch', 'Zed']);
    expect(to).not.toHaveBeenCalled();
    await typeIn('Account', 1, 'alm');
    await expect.poll(optionNames).toEqual(['Almond']);
    await userEvent.keyboard('{Enter}');
    await expect.poll(saved).toEqual([{ account: { from: 5, to: 1002 } }]);
    await expect.poll(() => cellsOf('Account')).toEqual(['Almond', 'Birch']);
  });

  it('looks up a label that is entered before the list has answered', async () => {
    const saved = await show({ to: sourceOf(() => nextFrames(20)) }, [{ id: 1 }], { autoSave: true });
    await typeIn('Account', 0, 'alder{Enter}');
    await expect.poll(saved, { timeout: 10_000 }).toEqual([{ account: { from: null, to: 1001 } }]);
  });

  it('copies no key in place of a label that has yet to come', async () => {
    const rows = accounts.map(({ id }) => ({ id, account: id }));
    await show({ to: sourceOf() }, rows, { paging: 'scroll' });
    await typeIn('Account', 0, '{Control>}{Shift>}{ArrowDown}{/Shift}{/Control}');
    expect(copy().text).toBe('');
    await expect.poll(() => copy().text).toBe(accounts.map(({ name }) => name).join('\n'));
  });
});

describe.each([
  ['an array', () => accounts],
  ['a source', sourceOf],
])('with %s', (_, records) => {
  const where = ({ region }) => [{ id: 'region', op: 'eq', value: region }];
  const blanks = [1, 2, 3].map((id) => ({ id }));

  it('pastes labels, and lists the records that share one', async () => {
    await show({ to: records() }, blanks);
    await userEvent.click(cellAt('Account', 0));
    paste('alder\nTwin\nNobody');
    await expect.element(cellAt('Account', 1)).toHaveAccessibleDescription(/Twin \(1003\), Twin \(1004\)/);
    await expect.element(cellAt('Account', 2)).toHaveAccessibleDescription(/Nothing called "Nobody"/);
    expect(shownIn('Account', 0)).toBe('Alder');
  });

  it('moves a shared label to another cell as the same record', async () => {
    const saved = await show({ to: records() }, [{ id: 1, account: 1004 }, { id: 2 }], { autoSave: true });
    await expect.poll(() => shownIn('Account', 0)).toBe('Twin');
    await typeIn('Account', 0, '{Control>}c{/Control}{ArrowDown}{Control>}v{/Control}');
    await expect.poll(saved).toEqual([{ account: { from: null, to: 1004 } }]);
  });

  it('takes a label with its key, and looks a refused one up again at Save', async () => {
    const saved = await show({ to: records(), where }, [{ id: 1, region: 'N' }]);
    await userEvent.click(cellAt('Account', 0));
    paste('Twin (1004)');
    await expect.element(cellAt('Account', 0)).toHaveAccessibleDescription(/Nothing called/);
    await typeIn('Region', 0, 'S{Enter}{Control>}s{/Control}');
    await expect.poll(() => saved()[0]?.account.to).toBe(1004);
  });

  it('lists what is chosen first, so that a key that is gone can be unticked', async () => {
    const onValueChange = vi.fn();
    render(
      <ReferenceSelect
        label="Account"
        to={records()}
        optionLabel="name"
        multiple
        defaultValue={[1004, 9999]}
        onValueChange={onValueChange}
      />,
    );
    await expect.element(dropdown).toHaveTextContent('Twin, 9999 (Not found)');
    await dropdown.click();
    await expect.poll(() => optionNames().slice(0, 3)).toEqual(['Twin', '9999 (Not found)', 'Account 1']);
    await page.getByRole('option', { name: /^9999/ }).click();
    expect(onValueChange.mock.calls).toEqual([[[1004]]]);
  });

  it('narrows a paste by what comes in the same paste', async () => {
    const saved = await show({ to: records(), where }, blanks, { autoSave: true });
    await userEvent.click(cellAt('Region', 0));
    paste('S\tTwin\nN\tTwin');
    await expect.poll(() => saved().map(({ account }) => account.to)).toEqual([1004, 1003]);
  });

  it('marks a choice that an edit rules out, and holds up Save', async () => {
    const saved = await show({ to: records(), where }, [{ id: 1, region: 'N', account: 1001 }]);
    await expect.poll(() => shownIn('Account', 0)).toBe('Alder');
    await typeIn('Region', 0, 'S{Enter}{Control>}s{/Control}');
    await expect.element(cellAt('Account', 0)).toHaveAccessibleDescription('Account cannot be "Alder" in this row');
    await typeIn('Account', 0, '{F2}');
    await expect.poll(optionNames).toEqual(['Almond', 'Twin']);
    expect(saved()).toEqual([]);
  });

  it('filters by a record that is searched for, and names it on the chip', async () => {
    const columns = [col.number('id'), col.reference('account', { to: records(), label: 'name' })];
    const rows = [1001, 1002, 7].map((account, id) => ({ id, account }));
    render(
      <DataTable
        label="Rows"
        {...{ columns, rows }}
        defaultQuery={{ filters: [{ id: 'account', op: 'in', value: [250] }] }}
      />,
    );
    await button(/Account 250/).click();
    await expect.element(page.getByRole('checkbox').first()).toHaveAccessibleName('Account 250');
    await page.getByRole('textbox', { name: 'Search values' }).fill('alm');
    await page.getByRole('checkbox', { name: 'Almond' }).click();
    await expect.poll(() => cellsOf('ID')).toEqual(['1']);
  });

  it('submits a form whose stored key is gone', async () => {
    const onSubmit = vi.fn();
    const columns = [col.text('region'), col.reference('account', { to: records(), label: 'name', required: true })];
    render(<RecordForm {...{ columns, onSubmit }} row={{ id: 1, account: 9999 }} />);
    await expect.element(dropdown).toHaveTextContent('9999 (Not found)');
    await page.getByRole('textbox', { name: 'Region' }).fill('S');
    await button('Save').click();
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ id: 1, region: 'S', account: 9999 });
  });

  it('shows more as its list is scrolled, and submits and resets in a form', async () => {
    const { container } = render(
      <form>
        <ReferenceSelect
          label="Account"
          name="account"
          to={records()}
          optionLabel="name"
          multiple
          defaultValue={[1002]}
        />
      </form>,
    );
    await expect.element(dropdown).toHaveTextContent('Almond');
    await dropdown.click();
    await expect.poll(() => optionNames().length).toBeOneOf([50, 51]);
    expect(await axeFaults()).toEqual([]);
    page.getByRole('listbox').element().scrollTo(0, 1e6);
    await page.getByRole('option', { name: 'Account 77', exact: true }).click();
    const submitted = () => new FormData(container.firstChild).getAll('account');
    expect(submitted()).toEqual(['1002', '77']);
    container.firstChild.reset();
    await expect.poll(submitted).toEqual(['1002']);
  });
});

describe('ReferenceSelect on a source', () => {
  it('keeps the list for the last text when an earlier reply comes last, and cancels that request', async () => {
    const slow = Promise.withResolvers();
    const to = sourceOf(({ search }) => search === 'al' && slow.promise);
    render(<ReferenceSelect label="Account" to={to} optionLabel="name" />);
    await dropdown.click();
    await page.getByRole('combobox', { name: 'Search' }).fill('al');
    await expect.poll(() => to.mock.lastCall?.[0].search).toBe('al');
    const { signal } = to.mock.lastCall[1];
    await expect.element(page.getByText('Loading…')).toBeVisible();
    await userEvent.keyboard('de');
    await expect.poll(optionNames).toEqual(['Alder']);
    slow.resolve();
    await nextFrames(3);
    expect([optionNames(), signal.aborted]).toEqual([['Alder'], true]);
  });

  it('takes the best match for an Enter that comes before the reply, though the source is written inline', async () => {
    const [onValueChange, to] = [vi.fn(), sourceOf()];
    const select = () => (
      <ReferenceSelect
        label="Account"
        to={(...asked) => to(...asked)}
        optionLabel={({ name }) => name}
        onValueChange={onValueChange}
      />
    );
    const { rerender } = render(select());
    await dropdown.click();
    await expect.poll(optionNames).toHaveLength(50);
    await userEvent.keyboard('almo{Enter}');
    await expect.poll(() => onValueChange.mock.calls).toEqual([[1002]]);
    to.mockClear();
    rerender(select());
    await nextFrames(5);
    expect([dropdown.element().textContent, to.mock.calls]).toEqual(['Almond', []]);
  });

  it('puts the label that was typed first, though a page of others that hold it sort before it', async () => {
    const all = [...accounts, { id: 2000, name: 'Count' }];
    render(
      <ReferenceSelect
        label="Account"
        to={async (query) => queryRows(accountColumns, all, query)}
        optionLabel="name"
      />,
    );
    await dropdown.click();
    await page.getByRole('combobox', { name: 'Search' }).fill('count');
    await expect.poll(() => optionNames().slice(0, 2)).toEqual(['Count', 'Account 1']);
  });

  it('says that it failed, tries again, and says when nothing matches', async () => {
    const wait = vi.fn().mockRejectedValueOnce(new Error('Offline'));
    render(<ReferenceSelect label="Account" to={sourceOf(wait)} optionLabel="name" />);
    await dropdown.click();
    await expect.element(page.getByRole('alert')).toMatchTextContent('Offline');
    await button('Retry').click();
    await expect.poll(optionNames).toHaveLength(50);
    await userEvent.keyboard('zzz');
    await expect.element(page.getByText('No matching options')).toBeVisible();
  });
});

describe('an enum that depends on its row', () => {
  const Country = defineEnum({ FR: { label: 'France', icon: <svg data-testid="flag" /> }, US: 'USA' });
  const City = defineEnum({ paris: 'Paris', lyon: 'Lyon', parisTexas: 'Paris', austin: 'Austin' });
  const allowed = ({ country }) => ({ FR: ['paris', 'lyon'], US: ['parisTexas', 'austin'] })[country];
  const columns = [col.enum('country', Country), col.enum('city', City, { allowed })];
  const row = { id: 1, country: 'FR', city: 'lyon' };

  it('is marked when the row rules it out, holds up Save, and takes a pasted label that the row settles', async () => {
    const onSave = vi.fn();
    render(<EditableTable {...{ columns, onSave }} initialRows={[row]} />);
    await editingReady();
    await typeIn('Country', 0, 'USA{Enter}{Control>}s{/Control}');
    await expect.element(cellAt('City', 0)).toHaveAccessibleDescription('City cannot be "Lyon" in this row');
    await typeIn('City', 0, '{F2}');
    await expect.poll(optionNames).toEqual(['Paris', 'Austin']);
    await userEvent.keyboard('{Escape}');
    expect(onSave).not.toHaveBeenCalled();
    paste('Paris');
    await button('Save').click();
    await expect.poll(() => onSave.mock.lastCall?.[0].edited[0].fields.city.to).toBe('parisTexas');
  });

  it('holds up a form in the same way', async () => {
    const onSubmit = vi.fn();
    render(<RecordForm {...{ columns, row, onSubmit }} />);
    await page.getByRole('combobox', { name: 'Country' }).click();
    await page.getByRole('option', { name: 'USA' }).click();
    await expect.element(page.getByRole('combobox', { name: 'City' })).toHaveAccessibleDescription(/cannot be "Lyon"/);
    await button('Save').click();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('has its icon in the cell, the editor and the filter', async () => {
    render(<EditableTable columns={columns} initialRows={[row]} />);
    await editingReady();
    await expect.element(page.getByRole('gridcell', { name: 'France' }).getByTestId('flag')).toBeVisible();
    await typeIn('Country', 0, '{F2}');
    await expect.element(page.getByRole('option', { name: 'France' }).getByTestId('flag')).toBeVisible();
    await button('Filter by Country').click();
    await expect.element(page.getByRole('dialog').getByTestId('flag')).toBeVisible();
  });
});
