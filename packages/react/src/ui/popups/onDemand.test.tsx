import { render } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, nextFrames } from '../../samples/onScreen';
import { onDemand } from './onDemand';
import { usePopup } from './usePopup';

const code = { Menu: () => <div role="menu">Entries</div> };

/** A button whose menu comes from `load`, which a test cannot hold back for a table's own menus. */
function showMenuButton(load) {
  const Menu = onDemand(load, 'Menu');
  function Page() {
    const { popup, trigger } = usePopup('menu');
    return (
      <>
        <button {...trigger}>Open</button>
        {popup && <Menu {...popup} />}
        <input aria-label="Elsewhere" />
      </>
    );
  }
  render(<Page />);
}

it.each([
  ['Escape', () => userEvent.keyboard('{Escape}'), false],
  ['Tab', () => userEvent.tab(), false],
  ['a press elsewhere', () => page.getByRole('textbox').click(), false],
  ['an arrow key', () => userEvent.keyboard('{ArrowDown}'), true],
])('after %s, opens a popup whose code is late only if it is still wanted', async (_, act, opens) => {
  const late = Promise.withResolvers();
  showMenuButton(() => late.promise);
  await button('Open').click();
  await act();
  late.resolve(code);
  await nextFrames(4);
  expect(!!page.getByRole('menu').query()).toBe(opens);
});

it('says that its code could not be fetched, and tries again when the connection is back', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  let isOnline = false;
  showMenuButton(() => (isOnline ? Promise.resolve(code) : Promise.reject(new Error('Offline'))));
  await button('Open').click();
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('This could not be loaded. Check the connection and try again.');

  isOnline = true;
  window.dispatchEvent(new Event('online'));
  await expect.element(page.getByRole('menu')).toBeVisible();
  expect(page.getByRole('alert').query()).toBeNull();
});
