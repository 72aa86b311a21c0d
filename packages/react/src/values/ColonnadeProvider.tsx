import { useContext, type ReactNode } from 'react';
import { SettingsContext, useEvent, useStable, type Settings } from '../ui';
import type { CellRenderer } from './cells/CellProps';
import type { EditorRenderer } from './cells/EditorProps';

/** The props of {@link ColonnadeProvider}. */
export interface ColonnadeProviderProps extends Settings {
  /** A cell for every column of a value type, by the type's name: `boolean`, or one from `defineValueType`. */
  cells?: Readonly<Record<string, CellRenderer<never, never>>> | undefined;
  /** An editor for every column of a value type, by the type's name. */
  editors?: Readonly<Record<string, EditorRenderer<never, never>>> | undefined;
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
