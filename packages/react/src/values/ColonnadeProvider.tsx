import { useContext, type ReactNode } from 'react';
import { useEvent } from '../ui/hooks/useEvent';
import { useStable } from '../ui/hooks/useStable';
import { SettingsContext, type Settings } from '../ui/provider/settings';

/** The props of {@link ColonnadeProvider}. */
export interface ColonnadeProviderProps extends Settings {
  /** The part of the page to which the settings apply. */
  children?: ReactNode;
}

/** Sets the locale, time zone, messages, cells, editors and router for every Colonnade component inside it. Providers nest. */
export function ColonnadeProvider({
  locale,
  timeZone,
  messages,
  cells,
  editors,
  navigate,
  children,
}: ColonnadeProviderProps) {
  const outer = useContext(SettingsContext);
  const stableNavigate = useEvent((href: string) => navigate?.(href));
  const settings = useStable({
    locale: locale ?? outer.locale,
    timeZone: timeZone ?? outer.timeZone,
    messages: useStable({ ...outer.messages, ...messages }),
    cells: useStable({ ...outer.cells, ...cells }),
    editors: useStable({ ...outer.editors, ...editors }),
    navigate: navigate ? stableNavigate : outer.navigate,
  });
  return <SettingsContext.Provider value={settings}>{children}</SettingsContext.Provider>;
}
