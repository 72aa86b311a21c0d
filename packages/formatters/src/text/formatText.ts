import type { Context } from '../context';
import type { ParseResult } from '../ParseResult';
import { displayText } from './displayText';

/** Text as it is; any other value as the text that describes it. */
export function formatText(value: unknown, _options?: Context): string {
  return displayText(value);
}

/** Typed text without the spaces around it. */
export function parseText(text: string, _options?: Context): ParseResult<string> {
  return { ok: true, value: text.trim() || null };
}
