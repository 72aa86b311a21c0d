import { createContext } from 'react';
import type { CellRenderer } from '../cells/CellProps';
import type { EditorRenderer } from '../editing/EditorProps';
import type { Messages } from '../messages/Messages';

/** What a provider sets. What it leaves out comes from the provider above it, and then from the browser. */
export interface Settings {
  /** A BCP 47 tag such as `de-CH`. It sets formats and the order of text. */
  locale?: string | undefined;
  /** An IANA zone such as `Asia/Tokyo`, in which instants are shown. */
  timeZone?: string | undefined;
  /** Replacements for built-in strings. */
  messages?: Partial<Messages> | undefined;
  /** A cell for every column of a value type, by the type's name: `boolean`, or one from `defineValueType`. */
  cells?: Readonly<Record<string, CellRenderer<never, never>>> | undefined;
  /** An editor for every column of a value type, by the type's name. */
  editors?: Readonly<Record<string, EditorRenderer<never, never>>> | undefined;
  /** Your router's way to go to an address. Without it, a row's or an action's link loads the page. */
  navigate?: ((href: string) => unknown) | undefined;
}

export const SettingsContext = createContext<Settings>({});
