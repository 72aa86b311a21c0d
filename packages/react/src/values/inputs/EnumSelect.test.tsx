import { render } from '@testing-library/react';
import axe from 'axe-core';
import { EnumSelect } from 'colonnade';
import { defineEnum, fromEnum } from 'colonnade/columns';
import { createRef, StrictMode, type ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const show = (ui: ReactElement) => render(ui, { wrapper: StrictMode });
const button = page.getByRole('combobox', { name: 'State' });
const list = page.getByRole('listbox');
const search = page.getByRole('combobox', { name: 'Search' });
const option = (name: string) => page.getByRole('option', { name });
const submitted = () => new FormData(document.forms[0]).getAll('state');
const numbered = (length: number) => Array.from({ length }, (_, n) => ({ value: n + 10, label: `Step ${n + 1}` }));

const short = [
  { value: 0, label: 'Draft', tone: 'info', description: 'Not yet public' },
  { value: 1, label: 'Live' },
  { value: 2, label: 'Retired', disabled: true },
] as const;

test('a numeric TypeScript enum gives one option a member', async () => {
  // What `enum State { Draft, Live }` compiles to.
  show(<EnumSelect label="State" options={fromEnum({ Draft: 0, Live: 1, 0: 'Draft', 1: 'Live' })} />);
  await button.click();
  await expect
    .poll(() =>
      page
        .getByRole('option')
        .elements()
        .map((each) => each.textContent),
    )
    .toEqual(['Draft', 'Live']);
});

test('typing on a closed short list chooses, even over an unknown code', async () => {
  show(<EnumSelect label="State" options={defineEnum<number>(short)} defaultValue={99} />);
  await userEvent.tab();
  await expect.element(page.getByText('Live')).toBeInTheDocument();
  await userEvent.keyboard('l');
  await expect.element(button).toHaveTextContent('Live');
});

describe.each([
  { kind: 'short', options: defineEnum<number>(short) },
  { kind: 'long', options: defineEnum<number>([...short, ...numbered(20)]) },
])('a $kind list', ({ options }) => {
  const props = { label: 'State', name: 'state', options, placeholder: 'None' };

  test('the number 0 stays 0, and satisfies a required field', async () => {
    const changed = vi.fn();
    show(
      <form>
        <EnumSelect {...props} required onValueChange={changed} />
      </form>,
    );
    expect(document.forms[0]?.checkValidity()).toBe(false);
    await button.click();
    await option('Draft Not yet public').click();
    await expect.element(button).toHaveTextContent('Draft');
    expect(changed.mock.calls).toEqual([[0]]);
    expect(document.forms[0]?.checkValidity()).toBe(true);
    expect(submitted()).toEqual(['0']);
    await expect.element(page.getByRole('button', { name: 'Clear' })).not.toBeInTheDocument();
  });

  test('clearing reports null and shows the placeholder; a reset brings the default back', async () => {
    const changed = vi.fn();
    show(
      <form>
        <EnumSelect {...props} defaultValue={1} onValueChange={changed} />
        <button type="reset">Reset</button>
      </form>,
    );
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect.element(button).toHaveTextContent('None');
    await expect.element(button).toHaveFocus();
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect.element(button).toHaveTextContent('Live');
    expect(changed.mock.calls).toEqual([[null], [1]]);
    expect(submitted()).toEqual(['1']);
  });

  test('an unknown code shows as it is and is kept; null from outside shows the placeholder', async () => {
    const changed = vi.fn();
    const { rerender } = show(<EnumSelect {...props} value={99} onValueChange={changed} />);
    await button.click();
    await expect.element(list).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(button).toHaveTextContent('99');
    rerender(<EnumSelect {...props} value={null} onValueChange={changed} />);
    await expect.element(button).toHaveTextContent('None');
    expect(changed).not.toHaveBeenCalled();
  });

  test('a value outlives its option', async () => {
    const changed = vi.fn();
    const all = options.values.map((value) => ({ value, label: options.label(value) }));
    const { rerender } = show(<EnumSelect {...props} options={all} value={1} onValueChange={changed} />);
    await button.click();
    await expect.element(option('Live')).toBeVisible();
    rerender(
      <EnumSelect {...props} options={all.filter(({ value }) => value !== 1)} value={1} onValueChange={changed} />,
    );
    await expect.element(option('Live')).not.toBeInTheDocument();
    expect(changed).not.toHaveBeenCalled();
  });

  test('multiple gives arrays, and a disabled option cannot be chosen', async () => {
    const changed = vi.fn();
    show(
      <form>
        <EnumSelect {...props} multiple defaultValue={[99]} onValueChange={changed} />
      </form>,
    );
    await button.click();
    await option('Draft Not yet public').click();
    await option('Retired').click({ force: true });
    await option('Live').click();
    expect(changed.mock.calls).toEqual([[[99, 0]], [[99, 0, 1]]]);
    expect(submitted()).toEqual(['99', '0', '1']);
  });

  test('quick ticks all count when the owner answers late', async () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const changed = vi.fn();
    const ui = (value: number[]) => <EnumSelect {...props} multiple value={value} onValueChange={changed} />;
    const { rerender } = show(ui([99]));
    await button.click();
    await option('Draft Not yet public').click();
    await option('Live').click();
    rerender(ui([99, 0]));
    await option('Draft Not yet public').click();
    await option('Live').click();
    expect(changed.mock.calls.flat()).toEqual([[99, 0], [99, 0, 1], [99, 1], [99]]);
  });

  test('Tab closes the list and goes on, and a click elsewhere keeps the focus there', async () => {
    show(
      <>
        <input aria-label="Before" />
        <EnumSelect {...props} />
        <button>Next</button>
      </>,
    );
    await button.click();
    await expect.element(button).not.toHaveFocus();
    await userEvent.tab();
    await expect.element(page.getByRole('button', { name: 'Next' })).toHaveFocus();
    await expect.element(button).toHaveAttribute('aria-expanded', 'false');
    await button.click();
    await expect.element(button).not.toHaveFocus();
    await page.getByRole('textbox', { name: 'Before' }).click();
    await expect.element(button).toHaveAttribute('aria-expanded', 'false');
    await expect.element(page.getByRole('textbox', { name: 'Before' })).toHaveFocus();
  });

  test('the keyboard chooses, and onBlur waits until focus has left', async () => {
    const ref = createRef<HTMLButtonElement>();
    const blurred = vi.fn();
    show(
      <>
        <EnumSelect {...props} required defaultValue={0} ref={ref} onBlur={blurred} />
        <button>Next</button>
      </>,
    );
    ref.current?.focus();
    await userEvent.keyboard('{Enter}');
    await expect.element(option('Draft Not yet public')).toHaveAttribute('data-highlighted');
    await expect.element(button).not.toHaveFocus();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await expect.element(button).toHaveTextContent('Live');
    await expect.element(button).toHaveFocus();
    expect(blurred).not.toHaveBeenCalled();
    await userEvent.tab();
    expect(blurred).toHaveBeenCalledOnce();
  });

  test('a clipping, right-to-left modal dialog shows the list, and Escape closes only the list', async () => {
    show(
      <dialog dir="rtl" style={{ transform: 'translateX(40px)', overflow: 'hidden', width: 240 }}>
        <EnumSelect {...props} />
      </dialog>,
    );
    const dialog = document.querySelector('dialog');
    dialog?.showModal();
    await button.click();
    await option('Live').hover();
    const [anchor, popup] = [button, list].map((each) => each.element().getBoundingClientRect());
    expect(Math.abs(Number(anchor?.right) - Number(popup?.right))).toBeLessThan(8);
    expect(dialog?.scrollTop).toBe(0);
    await userEvent.keyboard('{Escape}');
    await expect.element(button).toHaveAttribute('aria-expanded', 'false');
    expect(dialog?.open).toBe(true);
    await expect.element(button).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => dialog?.open).toBe(false);
  });

  test('it is described by its error and hint, and passes axe while open', async () => {
    const { container } = show(<EnumSelect {...props} defaultValue={0} description="Hint" error="Wrong" />);
    await expect.element(button).toHaveAccessibleDescription('Wrong Hint');
    await expect.element(button).toHaveAttribute('aria-invalid', 'true');
    await button.click();
    await expect.element(list).toBeVisible();
    // Base UI's focus guards are hidden and focusable by design: they pass focus on at once.
    const { violations } = await axe.run({ include: [container], exclude: ['[data-base-ui-focus-guard]'] });
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  });

  test('server HTML shows the value and hydrates without complaint', async () => {
    const complaint = vi.spyOn(console, 'error');
    const ui = <EnumSelect {...props} defaultValue={1} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(ui);
    expect(container.textContent).toContain('Live');
    render(ui, { container, hydrate: true, onRecoverableError: (error) => console.error(error) });
    await button.click();
    await expect.element(list).toBeVisible();
    expect(complaint).not.toHaveBeenCalled();
    complaint.mockRestore();
  });
});

describe('thousands of options', () => {
  const options = [...numbered(3000), { value: 0, label: 'Zürich' }];

  test('typing on the closed button searches them all, ignoring case and accents', async () => {
    show(<EnumSelect label="State" options={options} />);
    await userEvent.tab();
    await userEvent.keyboard('ZUR');
    await expect.element(search).toHaveValue('ZUR');
    await expect.element(search).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect.element(button).toHaveTextContent('Zürich');
  });

  test('a search with no match says so', async () => {
    show(<EnumSelect label="State" options={options} />);
    await button.click();
    await search.fill('nowhere');
    await expect.element(page.getByText(/No matching options/)).toBeVisible();
  });

  test('the choice leads the list, and more options are rendered on scrolling', async () => {
    show(<EnumSelect label="State" options={options} defaultValue={0} />);
    await button.click();
    await expect.element(page.getByRole('option').first()).toHaveTextContent('Zürich');
    expect(list.element().children).toHaveLength(50);
    list.element().scrollTo(0, 1e6);
    await expect.poll(() => list.element().children.length).toBe(100);
  });
});
