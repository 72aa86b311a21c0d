import type { Context } from '../context';
import { formatMessage, refuse } from '../formatMessages';
import type { ParseResult } from '../ParseResult';
import { displayText } from './displayText';
import { normalizeTyped } from './normalizeTyped';

/** `true` and `false` as the context's `yes` and `no` messages. */
export function formatBoolean(value: unknown, options?: Context): string {
  return typeof value === 'boolean' ? formatMessage(value ? 'yes' : 'no', options) : displayText(value);
}

/** Reads the context's words for yes and no, and yes/no, true/false, y/n and 1/0, in any case. */
export function parseBoolean(text: string, options?: Context): ParseResult<boolean> {
  const typed = normalizeTyped(text);
  if (!typed) return { ok: true, value: null };
  const yes = formatBoolean(true, options);
  const no = formatBoolean(false, options);
  const index = [normalizeTyped(yes), normalizeTyped(no), 'yes', 'no', 'true', 'false', 'y', 'n', '1', '0'].indexOf(
    typed,
  );
  return index < 0 ? refuse('notBoolean', text, options, { yes, no }) : { ok: true, value: index % 2 === 0 };
}
