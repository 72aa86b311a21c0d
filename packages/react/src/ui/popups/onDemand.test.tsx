import { render } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, nextFrames } from '../../samples/onScreen';
import { onDemand } from './onDemand';
import { usePopup } from './usePopup';

const code = { Menu: () => <div role="menu">Entries</div>, Bar: () => <div role="toolbar">Tools</div> };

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

it('says that code could not be fetched, and then shows a part but opens no popup when the connection is back', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  let isOnline = false;
  const load = () => (isOnline ? Promise.resolve(code) : Promise.reject(new Error('Offline')));
  const Bar = onDemand(load, 'Bar');
  render(<Bar />);
  showMenuButton(load);
  await button('Open').click();
  const alerts = () => page.getByRole('alert').elements();
  await expect.poll(() => alerts().length).toBe(2);
  expect(alerts()[0].textContent).toBe('This could not be loaded. Check the connection and try again.');

  isOnline = true;
  window.dispatchEvent(new Event('online'));
  await expect.element(page.getByRole('toolbar')).toBeVisible();
  expect(page.getByRole('menu').query()).toBeNull();
  await page.getByRole('textbox').click();
  expect(alerts()).toEqual([]);
});
