import type { Messages } from 'colonnade';
import type { Context } from 'colonnade/formatters';
import { de } from 'colonnade/languages/de';

export const ctx: Context = { locale: 'de-DE', messages: de };

export const reworded: Messages = { ...de, search: 'Finden' };

const { search: _search, ...incomplete } = de;
// @ts-expect-error A language has every key of the first release.
export const missing: Messages = incomplete;

// @ts-expect-error A language has no keys of its own.
export const misspelt: Messages = { ...de, serach: 'Finden' };

// @ts-expect-error Plural forms include `other`.
export const noFallback: Messages = { ...de, rowCount: { one: 'Eine Zeile' } };
