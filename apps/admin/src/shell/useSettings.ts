import { useState } from 'react';
import { defaultSettings, Locale, Theme, TimeZone, type Settings } from './settings.ts';

const storageKey = 'colonnade-admin:settings';

/** The theme, locale and time zone. Only what the user chose is remembered: the rest follows the browser. */
export function useSettings() {
  const [chosen, setChosen] = useState(load);

  function change(changes: Partial<Settings>) {
    const next = { ...chosen, ...changes };
    setChosen(next);
    try {
      localStorage.setItem(storageKey, new URLSearchParams(next).toString());
    } catch {
      // Storage is blocked or full: the choice lasts until the page closes.
    }
  }

  return [{ ...defaultSettings, ...chosen }, change] as const;
}

function load(): Partial<Settings> {
  try {
    const { theme, locale, timeZone } = Object.fromEntries(new URLSearchParams(localStorage.getItem(storageKey) ?? ''));
    return {
      ...(Theme.is(theme) && { theme }),
      ...(Locale.is(locale) && { locale }),
      ...(TimeZone.is(timeZone) && { timeZone }),
    };
  } catch {
    return {};
  }
}
