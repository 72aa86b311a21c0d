import { useContext, type ReactNode } from 'react';
import { useStable } from '../state/useStable';
import { SettingsContext, type Settings } from './SettingsContext';

/** The props of {@link ColonnadeProvider}. */
export interface ColonnadeProviderProps extends Settings {
  children?: ReactNode;
}

/** Sets the locale, time zone, messages and cells for every Colonnade component inside it. Providers nest. */
export function ColonnadeProvider({ locale, timeZone, messages, cells, children }: ColonnadeProviderProps) {
  const outer = useContext(SettingsContext);
  const settings = useStable({
    locale: locale ?? outer.locale,
    timeZone: timeZone ?? outer.timeZone,
    messages: useStable({ ...outer.messages, ...messages }),
    cells: useStable({ ...outer.cells, ...cells }),
  });
  return <SettingsContext.Provider value={settings}>{children}</SettingsContext.Provider>;
}
